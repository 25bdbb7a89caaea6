import {countWhile, type Range} from '../../index.js'
import type {Point, Position} from 'unist'
import type {Block, Prose, RichText} from './block.js'

/** Make a function from ranges of a text to positions, reading no further than it is asked. */
export function positionsIn(source: string): (range: Range) => Position {
  const lineStarts = [0]
  const lineEnding = /\r\n?|\n/g
  let complete = false

  function pointAt(offset: number): Point {
    while (!complete && lineStarts.at(-1)! <= offset) {
      if (lineEnding.test(source)) lineStarts.push(lineEnding.lastIndex)
      else complete = true
    }

    const line = countWhile(lineStarts, (start) => start <= offset)
    return {line, column: offset - lineStarts[line - 1]! + 1, offset}
  }

  return ({start, end}) => ({start: pointAt(start), end: pointAt(end)})
}

/** Get the offsets of a position, if it has them. */
export function offsetsOf(position: Position | undefined): Range | undefined {
  const start = position?.start.offset
  const end = position?.end.offset
  return start === undefined || end === undefined ? undefined : {start, end}
}

/** Find the part of the source that a text came from, with the syntax at its edges. */
export function originOf(rich: RichText): Range | undefined {
  let start = rich.locate(0)?.start
  let end = rich.locate(Math.max(0, rich.text.length - 1))?.end
  if (start === undefined || end === undefined) return

  for (const mark of rich.marks) {
    // A mark that covers it all may go on beyond the text.
    const inner = mark.start > 0 || mark.end < rich.text.length
    if (!mark.origin || !inner || mark.start === mark.end) continue
    if (mark.start === 0) start = Math.min(start, mark.origin.start)
    if (mark.end === rich.text.length) end = Math.max(end, mark.origin.end)
  }

  return {start, end}
}

/** Find the position of the text from one block through another. */
export function positionOf(
  prose: Prose,
  first: Block,
  last = first
): Position | undefined {
  const start = originOf(first)?.start
  const end = originOf(last)?.end

  if (prose.toPosition && start !== undefined && end !== undefined) {
    return prose.toPosition({start, end})
  }

  return (
    first.position &&
    last.position && {start: first.position.start, end: last.position.end}
  )
}
