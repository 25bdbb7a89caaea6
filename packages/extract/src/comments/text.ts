import {countWhile, type Range} from '@unified-topic/core'
import type {Rewrite} from './language.js'

/** The text of comments, with the way back to the source. */
export interface Uncommented {
  text: string
  toSource: (range: Range) => Range
}

/** From `start` on, a text has its characters from `origin` on. */
interface Run {
  start: number
  origin: number
}

/** Join lines with line feeds, and groups with blank lines. */
export function join(source: string, groups: Range[][]): Uncommented {
  const runs: Run[] = []
  let text = ''

  for (const lines of groups) {
    for (const [index, {start, end}] of lines.entries()) {
      if (runs.length > 0) text += index === 0 ? '\n\n' : '\n'
      runs.push({start: text.length, origin: start})
      text += source.slice(start, end)
    }
  }

  return {text, toSource: (range) => through(runs, range)}
}

/** Rewrite the marks of a language, outside inline code. */
export function rewrite(given: Uncommented, marks: Rewrite[]): Uncommented {
  return marks.reduce(
    ({text: old, toSource}, [pattern, markdown]): Uncommented => {
      const runs: Run[] = [{start: 0, origin: 0}]
      let spans: Range[] | undefined
      let text = ''
      let from = 0

      for (const match of old.matchAll(pattern)) {
        spans ??= Array.from(
          old.matchAll(/(?<!`)(`{1,2})[^`]{1,500}\1(?!`)/g),
          ({0: span, index}) => ({start: index, end: index + span.length})
        )
        if (
          match.index <
          (spans[countWhile(spans, ({start}) => start < match.index) - 1]
            ?.end ?? 0)
        )
          continue

        text +=
          old.slice(from, match.index) +
          (typeof markdown === 'string' ? markdown : markdown(match))
        from = match.index + match[0].length
        runs.push({start: text.length, origin: from})
      }

      return {
        text: text + old.slice(from),
        toSource: (range) => toSource(through(runs, range))
      }
    },
    given
  )
}

function through(runs: Run[], range: Range): Range {
  const [start, last] = [range.start, range.end - 1].map((offset) => {
    const run =
      runs[Math.max(0, countWhile(runs, (each) => each.start <= offset) - 1)]!
    return run.origin + offset - run.start
  })
  return {start: start!, end: last! + 1}
}
