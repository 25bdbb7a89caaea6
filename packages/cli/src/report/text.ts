import {groupBy} from '@unified-topic/common'
import {printable} from '../terminal.js'

/** Write a share as a percentage. */
export function percent(share: number): string {
  return `${Math.round(100 * share)}%`
}

/** Write a number with its noun. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** Write how many there are, and how many for each reason. */
export function tally(reasons: string[], noun: string): string {
  const counts = Array.from(
    groupBy(reasons, String),
    ([reason, {length}]) => `${length} ${reason}`
  )
  return `${count(reasons.length, noun)}: ${counts.join(', ')}`
}

/** Write rows with their columns aligned. */
export function table(given: string[][]): string {
  const rows = given.map((row) => row.map((cell) => printable(cell)))
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0)
  )

  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('  ')
        .trimEnd()
    )
    .join('\n')
}
