import type {Element} from 'hast'
import {elementsIn} from './elements.js'

/** A layout has few rows, so its kind shows in the first ones. */
const sampledRows = 20

/** Tell whether a table has header cells of its own, and so holds data. */
export function hasHeaders(table: Element): boolean {
  return cellsOf(table).some(({tagName}) => tagName === 'th')
}

/** Tell whether a table lays a page out: its cells hold headings, other tables or runs of paragraphs. */
export function isLayoutTable(table: Element): boolean {
  const holdsBlocks = (parent: Element, depth: number): boolean => {
    const children = elementsIn(parent)

    return (
      children.filter(({tagName}) => tagName === 'p').length > 2 ||
      children.some(
        (child) =>
          /^(?:h[1-3]|table)$/.test(child.tagName) ||
          (depth < 3 && holdsBlocks(child, depth + 1))
      )
    )
  }

  return (
    !hasHeaders(table) && cellsOf(table).some((cell) => holdsBlocks(cell, 0))
  )
}

function cellsOf(table: Element): Element[] {
  return elementsIn(table)
    .flatMap((child) => (child.tagName === 'tr' ? child : elementsIn(child)))
    .slice(0, sampledRows)
    .flatMap(elementsIn)
}
