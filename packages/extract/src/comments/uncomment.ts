import {countWhile, type Range} from '@unified-topic/common'
import {describingLines} from './describe.js'
import {findComments, type Comment} from './scan.js'
import type {Language} from './syntax.js'

/** The text of comments, with the way back to the source. */
export interface Uncommented {
  text: string
  toSource: (range: Range) => Range
}

/** Lines between comments that are code, and no prose. */
const code =
  /[;{}]\s*$|^\s*(?:(?:import|package|use|export|const|let|var|func|fn|pub|def|class|function)\s|#[![a-z]|['"]use )/m

/** Take the first doc comment of a source file that says anything, or else the first comment. */
export function firstDocComment(
  source: string,
  language: Language
): Uncommented {
  let plain: Range[] | undefined

  for (const comment of findComments(source, language)) {
    if (!comment.doc && plain) continue
    const lines = describingLines(source, comment.lines)
    if (!lines.some(({start, end}) => /\p{L}/u.test(source.slice(start, end))))
      continue
    if (comment.doc)
      return join(source, [
        language.docstrings ? summaryLineApart(source, lines) : lines
      ])
    plain = lines
  }

  return join(source, plain ? [plain] : [])
}

/** Take the text of every comment, and any prose between them. */
export function allComments(source: string, language: Language): Uncommented {
  const groups: Range[][] = []
  let end = /^#!.*/.exec(source)?.[0].length ?? 0

  function takeProseBefore(next: Pick<Comment, 'start'>): void {
    const text = source.slice(end, next.start)
    if (/\S/.test(text) && !code.test(text.slice(0, 2000)))
      groups.push([{start: end, end: next.start}])
  }

  for (const comment of findComments(source, language)) {
    takeProseBefore(comment)
    groups.push(describingLines(source, comment.lines))
    end = comment.end
  }

  if (end > 0) takeProseBefore({start: source.length})
  else groups.push(describingLines(source, linesOf(source)))
  return join(source, groups)
}

/** The first line of a docstring stands alone, unless its sentence plainly goes on. */
function summaryLineApart(source: string, lines: Range[]): Range[] {
  const index = lines.findIndex(({start, end}) =>
    source.slice(start, end).trim()
  )
  const [first, second] = [lines[index]!, lines[index + 1]]
  const goesOn =
    /(?:,|\b(?:an?|the|of|to|in|for|and|or|with|from|by|as))\s*$/.test(
      source.slice(Math.max(first.start, first.end - 20), first.end)
    ) ||
    (second && /^[\p{Ll}(`]/u.test(source.slice(second.start, second.end)))
  return goesOn
    ? lines
    : lines.toSpliced(index + 1, 0, {start: first.end, end: first.end})
}

function linesOf(source: string): Range[] {
  return Array.from(source.matchAll(/^.*$(?<!\r)/gm), ({0: line, index}) => ({
    start: index,
    end: index + line.length
  }))
}

/** Join lines with line feeds, and groups with blank lines. */
function join(source: string, groups: Range[][]): Uncommented {
  const starts: number[] = []
  const origins: number[] = []
  let text = ''

  for (const lines of groups) {
    for (const [index, {start, end}] of lines.entries()) {
      if (starts.length > 0) text += index === 0 ? '\n\n' : '\n'
      starts.push(text.length)
      origins.push(start)
      text += source.slice(start, end)
    }
  }

  function toOffset(offset: number): number {
    const line = Math.max(0, countWhile(starts, (start) => start <= offset) - 1)
    return origins[line]! + offset - starts[line]!
  }

  return {
    text,
    toSource: ({start, end}) => ({
      start: toOffset(start),
      end: toOffset(end - 1) + 1
    })
  }
}
