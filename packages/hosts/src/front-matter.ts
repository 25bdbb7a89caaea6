import {isRecord, oneLine, withDefault} from '@unified-topic/core'
import {fromTree, type Options} from '@unified-topic/describe'
import {fromString} from '@unified-topic/describe/string'
import {findFrontMatter} from '@unified-topic/core/page'
import {addsOnly, edited, editsFor} from '@unified-topic/core/page/edits'
import {readPage} from '@unified-topic/core/page/read'
import type {Literal, Root} from 'mdast'
import type {Processor} from 'unified'
import {createFill} from './fill.js'

export type {Options} from '@unified-topic/describe'

/** The part of a file that is used; mdsvex has an older kind, with `contents`. */
interface File {
  data: object
  contents?: unknown
  message(reason: string): unknown
  toString(): string
}

/** Where pipelines keep parsed front matter, in `file.data`. */
const places = ['matter', 'fm', 'frontmatter']

const fences: Record<string, string> = {toml: '+++', yaml: '---'}

/** Fill a missing `description` wherever the pipeline keeps front matter. */
export default function remarkFrontMatter(
  this: Processor | void,
  options?: Options | null
): (tree: Root, file: File) => undefined {
  const fill = createFill(options, 'front matter')
  // Without remark-frontmatter, remark-stringify would not know the node that may be added.
  const shared = this?.data() as {toMarkdownExtensions?: unknown[]} | undefined
  if (shared)
    (shared.toMarkdownExtensions ??= []).push({
      handlers: {yaml: ({value}: Literal) => `---\n${value}\n---`}
    })

  return (tree, file) => {
    const source = String(file)
    const fileData = file.data as Record<string, unknown>
    const isMdsvex = file.contents !== undefined
    const node = tree.children.find(({type}) => type in fences) as
      Literal | undefined
    const page = readPage(
      node
        ? `${fences[node.type]}\n${node.value}\n${fences[node.type]}\n`
        : source
    )
    const kept = places.map((name) => fileData[name]).filter(isRecord)
    if (page.problem) return void file.message(page.problem)

    // The tree of mdsvex has its code escaped, and Svelte's expressions are as those of MDX.
    const known = {
      source,
      data: Object.assign({}, page.data, ...kept.map(withoutEmpty)) as unknown
    }
    const description = oneLine(
      fill(isMdsvex ? fromString(known, 'mdx') : fromTree(tree, known)) ?? ''
    )
    if (description === '') return

    for (const data of kept) data.description = description
    if (isMdsvex) fileData.fm ??= {description}
    else if (node)
      node.value = withDescription(page.source, description) ?? node.value
    // Front matter that the parser did not know is still in the tree, as other nodes.
    else if (!findFrontMatter(source))
      tree.children.unshift({
        type: 'yaml',
        value: withDescription('', description)!
      })
  }
}

function withoutEmpty(data: object): object {
  return Object.fromEntries(
    Object.entries(data).filter(([, value]) => (value ?? '') !== '')
  )
}

/** Get the content of some front matter, with a description. */
function withDescription(
  source: string,
  description: string
): string | undefined {
  const before = readPage(source)
  const after = editsFor(source, before.matter, description, true)
    .map((edit) => readPage(edited(source, edit)))
    .find((each) => addsOnly(description, before, each))
  return after?.source
    .slice(after.matter!.content.start, after.matter!.content.end)
    .replaceAll(/^\r?\n|\r?\n$/g, '')
}

const required = withDefault(remarkFrontMatter)

export {required as 'module.exports'}
