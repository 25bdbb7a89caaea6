import {matchAt, type Range} from '@unified-topic/common'
import {blockOpener, lineMarkerPattern} from '@unified-topic/prose'
import type {Language} from './syntax.js'

/** A block comment, a docstring or a run of line comments. */
export interface Comment extends Range {
  /** Its lines, without markers, gutters and line endings. */
  lines: Range[]
  doc: boolean
}

/** What a docstring follows: nothing but comments, or the head of a class or function. */
const docstringPlace =
  /(?:^(?:[ \t]*(?:#.*)?[\r\n])*|(?:\)|class \w+|-> .{1,200}):[ \t]*(?:#.*)?\s+)[ru]?$/i

/** Find the comments of a source text that stand on lines of their own. */
export function* findComments(
  source: string,
  language: Language
): Generator<Comment> {
  const lineMarker = lineMarkerPattern(language.signifiers)
  const nextLine = new RegExp(
    String.raw`(?:\r\n?|\n)[ \t]*(${lineMarker}) ?`,
    'y'
  )
  const token = new RegExp(
    [
      String.raw`^#!(?!\[).*`,
      language.docstrings ? `(?<quotes>"""|''')` : '(?!)',
      language.signifiers.includes('#') ? '(?<begin>^=begin\\b.*)' : '(?!)',
      language.signifiers.includes('/*')
        ? `(?<block>${blockOpener})|/\\*\\*/`
        : '(?!)',
      `(?<line>${lineMarker})`,
      language.literals
    ].join('|'),
    'gm'
  )

  for (let match, from = 0; (match = matchAt(token, source, from));) {
    const {quotes, begin, block, line} = match.groups ?? {}
    const start = match.index
    const before = source.slice(Math.max(0, start - 300), start)
    const ownLine = /(?:^|[\r\n]|\*\/)[ \t]*$/.test(before.slice(-100))
    const inner = start + match[0].length
    let comment: Omit<Comment, 'doc' | 'start'> | undefined

    if (quotes) comment = enclosed(source, inner, quotes, /[ \t]*/y)
    else if (begin) comment = enclosed(source, inner, '\n=end', /(?:)/y)
    else if (block)
      comment = enclosed(source, inner, '*/', /[ \t]*\*+(?![*\p{L}]) ?/uy)
    else if (line)
      comment = lineRun(source, inner, line, ownLine ? nextLine : undefined)

    from = comment?.end ?? inner
    if (!comment) continue

    if (quotes) {
      const head = start < 5000 ? source.slice(0, start) : ''
      if (docstringPlace.test(before) || /^(?:\s*#.*)+\s+[ru]?$/.test(head))
        yield {...comment, start, doc: true}
    } else if (ownLine) {
      const doc = language.isDoc(match[0], source.slice(from, from + 20))
      yield {...comment, start, doc}
    }
  }
}

function enclosed(
  source: string,
  start: number,
  closer: string,
  gutter: RegExp
) {
  const index = source.indexOf(closer, start)
  let stop = index === -1 ? source.length : index
  // Some close a comment with a row of stars.
  while (closer === '*/' && stop > start && source[stop - 1] === '*') stop--

  const text = source.slice(start, stop)
  const lines: Range[] = []

  for (const line of text.matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g)) {
    const margin = matchAt(lines.length === 0 ? / ?/y : gutter, line[0], 0)
    const lineStart = start + line.index
    // A comment in a box has a gutter on the right too.
    const boxed =
      closer === '*/' && margin && lines.length > 0 && line[0].endsWith('  *')
    lines.push({
      start: lineStart + (margin?.[0].length ?? 0),
      end: lineStart + line[0].length - (boxed ? 1 : 0)
    })
  }

  return {lines, end: index === -1 ? source.length : index + closer.length}
}

function lineRun(
  source: string,
  start: number,
  marker: string,
  nextLine: RegExp | undefined
) {
  const lines: Range[] = []
  let from = source[start] === ' ' ? start + 1 : start

  for (;;) {
    const end = from + matchAt(/[^\r\n]*/y, source, from)![0].length
    lines.push({start: from, end})
    const next = nextLine && matchAt(nextLine, source, end)
    // `//` and `///` begin different comments.
    if (!next || (marker.startsWith('//') && next[1] !== marker))
      return {lines, end}
    from = end + next[0].length
  }
}
