import {rangeOf} from '../../../index.js'
import type {Block, Role} from '../../blocks/block.js'
import {literalIn, replace, slice} from '../../blocks/rich-text.js'
import {longestSplit} from './lines.js'

/** The row under the header of a table, where that is not parsed. */
const delimiterRow = /^(?=.*\|)(?=.*-)[-:| \t]{3,}$/m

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
