import type {Position} from 'unist'

/** Run a sticky or global pattern from an offset. */
export function matchAt(
  pattern: RegExp,
  text: string,
  start: number
): RegExpExecArray | null {
  pattern.lastIndex = start
  return pattern.exec(text)
}

/** Make the position of a range; only offsets are read, and lines are counted later. */
export function span(start: number, end: number): Position {
  return {
    start: {line: 1, column: 1, offset: start},
    end: {line: 1, column: 1, offset: end}
  }
}
