import {
  dataOf,
  isPrivate,
  isTurnedOff,
  ownDescription
} from '@unified-topic/page'
import {parseMatter} from '@unified-topic/page/parse'
import type {Root} from 'mdast'
import {createDescribe, type Options} from './describe.js'
import {Metadata} from './next/metadata.js'
import {treePage} from './tree-page.js'

export type {Options} from './describe.js'

/** Fill the `description` of the `metadata` that an MDX page exports. */
export default function remarkNextMetadata(
  options?: Options | null
): (tree: Root, file: {toString(): string}) => undefined {
  const describe = createDescribe(options)

  return (tree, file) => {
    const source = String(file)
    const metadata = new Metadata(tree)
    const matter = {...metadata.fields, ...matterOf(source)}
    if (!metadata.isOpen || isTurnedOff(matter) || isPrivate(matter)) return

    // Next.js reads no front matter, so an author's description there needs carrying over.
    const description =
      ownDescription(matter) ??
      describe(treePage(tree, source, matter), matter)?.text
    if (description) metadata.describe(description)
  }
}

/** Front matter is not ours to refuse: where it is broken, its simple fields still count. */
function matterOf(source: string): Record<string, unknown> | undefined {
  try {
    return parseMatter(source)?.data
  } catch {
    return dataOf(source)
  }
}
