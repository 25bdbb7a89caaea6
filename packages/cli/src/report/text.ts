import {printable} from '../terminal.js'

/** Write a share as a percentage. */
export function percent(share: number): string {
  return `${Math.round(100 * share)}%`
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
