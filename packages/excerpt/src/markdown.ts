import {chunksOf} from '@unified-topic/extract/markdown/chunks'
import {parentsIn} from '@unified-topic/core/prose'
import type {Root} from 'hast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {hasRaw, parseRaw} from './raw.js'

const markdown = unified()
  .use(remarkParse)
  .use(remarkGfm, {singleTilde: false})
  .use(remarkRehype, {allowDangerousHtml: true})
  .freeze()

// In MDX, indentation is only for looks.
const mdx = markdown()
  .data('micromarkExtensions', [{disable: {null: ['codeIndented']}}])
  .freeze()

/** Turn Markdown into hast, a chunk at a time, since the parser needs a hundred times its input in memory. */
export function* markdownToHast(
  source: string,
  isMdx: boolean
): Generator<Root> {
  const processor = isMdx ? mdx : markdown

  for (const chunk of chunksOf(source)) {
    const tree = processor.runSync(processor.parse(chunk))
    const parsed = hasRaw(tree) ? parseRaw(tree) : tree
    for (const {children} of parentsIn(parsed))
      for (const node of children) node.position = undefined
    yield {
      type: 'root',
      children: [...parsed.children, {type: 'text', value: '\n'}]
    }
  }
}
