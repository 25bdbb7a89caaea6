import {
  createDescribe,
  fromTree,
  warnOfIdle,
  type Options
} from '@unified-topic/describe'
import {readPage} from '@unified-topic/page/read'
import type {Root} from 'mdast'
import {Metadata} from './next/metadata.js'

export type {Options} from '@unified-topic/describe'

/** Fill the `description` of the `metadata` that an MDX page exports. */
export default function remarkNextMetadata(
  options?: Options | null
): (tree: Root, file: {toString(): string}) => undefined {
  const describe = createDescribe(options)
  warnOfIdle(options, 'the plugin for Next.js')

  return (tree, file) => {
    const source = String(file)
    const metadata = new Metadata(tree)
    const data = {...metadata.fields, ...readPage(source).data}
    // Next.js reads no front matter, so an author's description there needs carrying over.
    const found = metadata.isOpen && describe(fromTree(tree, {source, data}))
    if (found && found.text) metadata.describe(found.text)
  }
}
