import type {Element} from 'hast'
import {elementsIn, findAll} from 'rehype-topic/elements'
import {isHidden, named, rankOf} from '../../built/elements.js'
import {strong} from './inline.js'
import {listOf} from './lists.js'
import type {Markdown, State} from './state.js'

/** A span is cut to this, since a typo must not make a million cells. */
const longestSpan = 50

/** A block of code, a table, or TeX with a bar, which a cell would have to escape. */
const needsLines =
  /^[\s>-]*(?:```|\| )|\$[^\s$][^$|]*\|[^$]*\$|\\\([^|\n]*\|.*\\\)/m

const isCell = named('td', 'th')

/** Tell whether a table only lays a page out. */
export function isLayout(table: Element): boolean {
  const cells = findAll(table, isCell)
  if (
    /^(?:none|presentation)$/.test(String(table.properties.role)) ||
    cells.length < 2
  )
    return true
  return (
    !cells.some(named('th')) &&
    findAll(table, (each) => rankOf(each) || each.tagName === 'table').length >
      0
  )
}

/** Write a table, or a list of its rows if a cell holds what no line can. */
export function table(element: Element, state: State): Markdown {
  const rows = findAll(element, named('tr'))
    .filter((row) => !isHidden(row))
    .map((row) => elementsIn(row).filter(isCell))
  const caption = state.blocks(elementsIn(element).filter(named('caption')))
  const grid = gridOf(rows, (cell) => state.blocks([cell]))
  const width = grid.reduce((most, {length}) => Math.max(most, length), 0)
  const hasHead =
    elementsIn(element).some(named('thead')) ||
    rows[0]?.every(
      (cell) => cell.tagName === 'th' || cell.children.length === 0
    )
  const head = (hasHead && grid.shift()) || []

  if (
    [head, ...grid].some((row) =>
      row.some((blocks) => blocks.some((block) => needsLines.test(block)))
    )
  ) {
    const labelled = (blocks: string[], column: number) => {
      const label = strong(head[column]?.join(' ') ?? '')
      return label && blocks.length > 0 ? [label, ...blocks] : blocks
    }
    return [
      ...caption,
      listOf(
        (grid.length > 0 ? grid : [head]).map((row) => ({
          marker: '- ',
          blocks: row.flatMap(labelled)
        }))
      )
    ]
  }

  const lineOf = (row: string[][], size = row.length) =>
    `| ${Array.from({length: size}, (_, column) =>
      (row[column] ?? [])
        .join('<br>')
        .replaceAll(/\\?\n+/g, '<br>')
        .replaceAll('|', '\\|')
    ).join(' | ')} |`
  return [
    ...caption,
    [
      lineOf(head, width),
      `|${' - |'.repeat(width)}`,
      ...grid.filter(({length}) => length > 0).map((row) => lineOf(row))
    ].join('\n')
  ]
}

/** Give each cell its column, and leave empty those that it spans. */
function gridOf(
  rows: Element[][],
  blocksOf: (cell: Element) => string[]
): string[][][] {
  const grid = rows.map((): string[][] => [])
  const spanOf = (value: unknown) =>
    Math.min(Math.max(Number(value) || 1, 1), longestSpan)

  for (const [index, cells] of rows.entries()) {
    let column = 0

    for (const cell of cells) {
      while (grid[index]![column]) column++
      const {colSpan, rowSpan} = cell.properties
      for (const row of grid.slice(index, index + spanOf(rowSpan)))
        for (let offset = 0; offset < spanOf(colSpan); offset++)
          row[column + offset] ??= []
      grid[index]![column] = blocksOf(cell)
    }
  }

  return grid
}
