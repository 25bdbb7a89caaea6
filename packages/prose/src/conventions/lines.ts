import {rangeOf} from '@unified-topic/common'
import type {Block, Role} from '../block.js'
import {replace, slice} from '../rich-text.js'
import {literalIn} from './inline.js'

/** A line that opens or closes a region, even in the middle of a paragraph. */
const fenceLine =
  /^[ \t]*(?::{3,}.*|\$\$[ \t]*|(?:\{\{[<%]|\{%)[^{}\n\r]{0,1000}[>%]\}\}?[ \t]*)$/gm

const ruleLine = /^[ \t]*([-=_*~#+])(?:[ \t]?\1){2,200}\1*[ \t]*$/gm

/** The row under the header of a table, where GFM is not parsed. */
const delimiterRow = /^(?=.*\|)(?=.*-)[-:| \t]{3,}$/m

/** A longer block is data, and making a block of each of its lines would take long. */
const longestSplit = 100_000

/** Blank the lines that are only a rule. */
export function dropRules(block: Block): Block {
  return replace(block, ruleLine, () => '')
}

/** Make each fence line a block of its own. */
export function splitAtFences(block: Block): Block[] {
  if (block.text.length > longestSplit || !/:::|\$\$|\{[{%]/.test(block.text))
    return [block]

  const isLiteral = literalIn(block)
  const parts: Block[] = []
  let start = 0

  for (const match of block.text.matchAll(fenceLine)) {
    const line = rangeOf(match)
    if (isLiteral(line.start) || isMidSentence(block.text, match)) continue
    parts.push(
      slice(block, start, line.start),
      slice(block, line.start, line.end)
    )
    start = line.end
  }

  parts.push(slice(block, start))
  return parts.filter((part) => /\S/.test(part.text))
}

/** Split off a first line that serves as a heading: all bold, or after a `#` with no space. */
export function splitTitleLine(block: Block): Block[] {
  const line = /^(.{1,100}?)[ \t]*[\r\n\v]+(?=\p{Lu})/u.exec(
    block.text.slice(0, 110)
  )
  if (!line || block.role !== 'paragraph') return [block]

  const title = line[1]!
  const isBold = block.marks.some(
    ({type, start, end}) =>
      type === 'strong' && start === 0 && end === title.length
  )

  return (isBold && /[\p{L}\p{N})]$/u.test(title)) ||
    /^#{1,6}\p{L}/u.test(title)
    ? [slice(block, 0, title.length), slice(block, line[0].length)]
    : [block]
}

/** Split a table that was parsed as a paragraph into its rows. */
export function splitTable(block: Block): Block[] {
  const delimiter =
    block.text.length <= longestSplit &&
    block.text.includes('|') &&
    delimiterRow.exec(block.text)
  if (!delimiter || delimiter.index === 0) return [block]

  const lines = [...block.text.matchAll(/.+/g)].map(rangeOf)
  const header = lines.findIndex(({start}) => start === delimiter.index) - 1
  if (header < 0) return [block]

  const role: Role = block.role === 'aside' ? 'aside' : 'table'
  const rows = lines.slice(header).flatMap(({start, end}, index) => {
    if (index === 1) return []
    const row = slice(block, start, end)
    const isLiteral = literalIn(row)

    return {
      ...replace(row, /\|/g, (bar) => (isLiteral(bar.index) ? '|' : ' ')),
      role,
      header: index === 0,
      tight: block.tight || header + index > 0
    }
  })

  return header > 0 ? [slice(block, 0, lines[header]!.start), ...rows] : rows
}

/** A template tag on a line of its own may still be a word of a wrapped sentence. */
function isMidSentence(text: string, match: RegExpExecArray): boolean {
  const {start, end} = rangeOf(match)

  return (
    /^\s*\{/.test(match[0]) &&
    !/^\s*\{[{%][-<%\s]*(?:end|\/)/.test(match[0]) &&
    /[\p{L},]\s*$/u.test(text.slice(Math.max(0, start - 4), start)) &&
    /^\s*\p{Ll}/u.test(text.slice(end, end + 4))
  )
}
