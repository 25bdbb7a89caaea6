import {matchAt} from '@unified-topic/core'
import type {Html, Paragraph, RootContent, Table} from 'mdast'
import {checkAttributes} from '../html/limits.js'
import {span} from '../span.js'

import type {Definitions} from './definitions.js'
import {simplePhrasing} from './phrasing.js'
import {htmlEnds} from './shortcuts.js'

/** The kind of block that a cut has fallen in, and which the next piece goes on with. */
export type Open = 'list' | 'table'

/** HTML is handed on in slices of about this size, so that it too is read only as far as needed. */
const sliceSize = 20_000

const delimiterRow = /^.*\|.*\r?\n(?=.*\|)(?=.*-)[-:| \t]+\r?\n/m

/** Tell whether a paragraph is, or ends in, a table. */
export function isTable(text: string): boolean {
  return delimiterRow.test(text)
}

/** Tell whether a blank line stands right before an offset. */
export function followsBlankLine(source: string, offset: number): boolean {
  return /(?:\r\n?|\n)[ \t]*(?:\r\n?|\n)[ \t]*$/.test(
    source.slice(Math.max(0, offset - 200), offset).replaceAll('\r\n', '\n')
  )
}

/** Give a block of HTML that is too long for one piece, which needs no parser. */
export function* slicesOfHtml(source: string, start: number): Generator<Html> {
  const literal = matchAt(
    / {0,3}<(?:(!--)|(?:script|pre|style|textarea)(?=[\s>]))/iy,
    source,
    start
  )
  const closing =
    htmlEnds[!literal ? 'element' : literal[1] ? 'comment' : 'literal']
  const end = matchAt(closing, source, start)
    ? closing.lastIndex
    : source.length
  const block = source.slice(start, end)
  // A slice ends before a tag, unless that tag is only text.
  const boundary =
    /<(script|style|textarea)\b[^]*?(?:<\/\1|$)|<!--[^]*?(?:-->|$)|<[a-z](?:"[^"]*"|[^">])*/gi
  let from = 0

  const sliceTo = (to: number): Html => {
    const value = block.slice(from, to)
    const position = span(start + from, start + to)
    checkAttributes(value)
    from = to
    return {type: 'html', value, position}
  }

  for (const {index} of block.matchAll(boundary))
    if (index - from > sliceSize) yield sliceTo(index)
  yield sliceTo(block.length)
}

/** Give the nodes that follow a cut the place that they have in the block which it fell in. */
export function resume(
  open: Open,
  nodes: RootContent[],
  source: string
): RootContent[] {
  const end = nodes.findIndex(({position, type}, index) => {
    const start = position!.start.offset!
    if (open === 'table') return index > 0 || type !== 'paragraph'
    return (
      type !== 'list' &&
      (index > 0 || followsBlankLine(source, start)) &&
      /[\r\n]/.test(source[start - 1]!)
    )
  })

  return nodes.map((node, index): RootContent => {
    if (index >= end && end !== -1) return node
    if (open === 'table') return rowsOf(node as Paragraph, source)
    const {position} = node
    return node.type === 'list'
      ? node
      : {
          type: 'list',
          position,
          children: [
            {type: 'listItem', position, children: [node as Paragraph]}
          ]
        }
  })
}

/** Give the next rows of a table, if their markup is simple enough to need no parser. */
export function plainRows(
  source: string,
  start: number,
  definitions: Definitions
): Table | undefined {
  const text = matchAt(
    /(?:\|.{0,2000}\|(?:\r?\n|$)){1,200}/y,
    source,
    start
  )?.[0].trimEnd()
  const children = text && simplePhrasing(text, start, definitions)
  return children
    ? rowsOf(
        {
          type: 'paragraph',
          children,
          position: span(start, start + text.length)
        },
        source
      )
    : undefined
}

/** Split the lines of a paragraph into the rows of a table, under an empty header. */
function rowsOf({children, position}: Paragraph, source: string): Table {
  const rows: Array<Paragraph['children']> = [[], []]

  for (const child of children) {
    if (child.type !== 'text') {
      rows.at(-1)!.push(child)
      continue
    }

    let start = child.position!.start.offset!

    for (const [index, line] of child.value.split(/\r\n?|\n/).entries()) {
      if (index > 0) rows.push([])
      const next = matchAt(/[^\r\n]*\s*/y, source, start)![0]
      const end = Math.min(
        start + next.trimEnd().length,
        child.position!.end.offset!
      )
      rows.at(-1)!.push({
        type: 'text',
        value: line.replaceAll('|', ' '),
        position: span(start, end)
      })
      start += next.length
    }
  }

  return {
    type: 'table',
    position,
    children: rows.map((cells) => ({
      type: 'tableRow',
      children: [{type: 'tableCell', children: cells}]
    }))
  }
}
