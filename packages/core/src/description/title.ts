import {fieldIn} from '../page/index.js'
import {fieldsOf, tidy, type Block, type Prose} from '../prose/index.js'

/** Get a page's title: its front matter's, else its top heading, else its `<title>`. */
export function titleOf(prose: Prose, blocks: Block[]): string {
  const block = titleBlockOf(blocks)
  const heading = block && tidy(block).text
  return (
    fieldIn(fieldsOf(prose), ['title']) ??
    (block?.depth === 1 ? heading : prose.title || heading) ??
    ''
  )
}

/** Find the heading of the highest rank that stands before any prose, down to the third. */
export function titleBlockOf(blocks: Block[]): Block | undefined {
  const start = blocks.findIndex(({role}) => role === 'paragraph')
  const above = blocks.slice(0, start === -1 ? undefined : start)
  return [1, 2, 3]
    .map((rank) => above.find(({depth}) => depth === rank))
    .find(Boolean)
}
