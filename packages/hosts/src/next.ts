import {withDefault} from '@unified-topic/core'
import {
  createDescribe,
  fromTree,
  warnUnusedOptions,
  type Options
} from '@unified-topic/describe'
import {readPage} from '@unified-topic/core/page/read'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {Metadata} from './next/metadata.js'

export type {Options} from '@unified-topic/describe'

type Transform = (tree: Root, file: {toString(): string}) => undefined

/** Fill the `description` of the `metadata` that an MDX page exports. */
export default function remarkNextMetadata(
  this: Processor | void,
  options?: Options | null
): Transform | undefined {
  const transform = transformOf(options)
  // Another plugin may export `metadata`, so this one goes last of those that see Markdown.
  const last =
    this?.attachers.findIndex(([{name}]) => name === 'remarkRehype') ?? -1
  if (last <= (this?.freezeIndex ?? 0)) return transform
  this!.attachers.splice(last, 0, [() => transform as never])
  return undefined
}

function transformOf(options: Options | null | undefined): Transform {
  const describe = createDescribe(options)
  warnUnusedOptions(options, 'the plugin for Next.js')

  return (tree, file) => {
    const source = String(file)
    const metadata = new Metadata(tree)
    const data = {...metadata.fields, ...readPage(source).data}
    // Next.js reads no front matter, so an author's description there needs carrying over.
    const found = metadata.isOpen && describe(fromTree(tree, {source, data}))
    if (found && found.text) metadata.describe(found.text)
  }
}

const required = withDefault(remarkNextMetadata)

export {required as 'module.exports'}
