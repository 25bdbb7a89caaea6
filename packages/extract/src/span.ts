import type {Position} from 'unist'

/** Make the position of a range; only offsets are read, and lines are counted later. */
export function span(start: number, end: number): Position {
  return {
    start: {line: 1, column: 1, offset: start},
    end: {line: 1, column: 1, offset: end}
  }
}
