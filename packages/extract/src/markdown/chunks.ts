import {findFrontMatter} from '@unified-topic/core/page'
import {Budget} from '../limits.js'
import {Definitions} from './definitions.js'
import {parseMarkdown} from './parse.js'

/** Most documents are one chunk, and so keep their footnotes. */
const chunkSize = 200_000

/** A table this long is parsed in parts, since its parser is quadratic. */
const longestTable = 20_000

const tableHead = /^.*\|.*\r?\n(?=.*\|)(?=.*-)[-:| \t]+\r?\n/

/** Cut the body of a document into chunks that a full parser can take, each with the link definitions that it needs. */
export function* chunksOf(source: string): Generator<string> {
  const definitions = new Definitions(source)
  const bodyStart = findFrontMatter(source)?.end ?? 0
  let start = bodyStart
  let prefix = ''
  let table: {start: number; head: string} | undefined

  const chunkTo = (end: number) => {
    const text = prefix + source.slice(start, end)
    return start === bodyStart && end === source.length
      ? text
      : `${definitions.neededBy(text)}\n${text}`
  }

  for (const node of parseMarkdown(
    source,
    {disable: [], mixed: false},
    definitions,
    new Budget()
  )) {
    const offset = node.position!.start.offset!
    const isRow =
      table &&
      !/\n\s*\n\s*$/.test(source.slice(Math.max(0, offset - 20), offset))
    const head = isRow
      ? table!.head
      : tableHead.exec(source.slice(offset, offset + 5000))?.[0]
    if (!isRow) table = head ? {start: offset, head} : undefined

    if (
      offset - start < chunkSize &&
      !(isRow && offset - table!.start > longestTable)
    )
      continue
    yield chunkTo(offset)
    start = offset
    prefix = isRow ? head! : ''
    if (table) table.start = offset
  }

  yield chunkTo(source.length)
}
