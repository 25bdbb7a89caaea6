import {matchAt, type Range} from '@unified-topic/core'
import {blockOpener, lineMarkerPattern} from '@unified-topic/core/prose'
import type {Language} from './language.js'
import {Nesting, type Level} from './nesting.js'

/** A block comment, a docstring or a run of line comments. */
export interface Comment extends Range {
  /** Its lines, without markers, gutters and line endings. */
  lines: Range[]
  doc: boolean
  level: Level
  /** Whether it is a string with escapes. */
  escaped?: boolean
}

/** The head of a class or function, which a docstring may follow. */
const definition = /(?:\)|class \w+|-> .{1,200}):[ \t]*(?:#.*)?\s+[ru]?$/i

/** Find the comments of a source text that stand on lines of their own. */
export function* findComments(
  source: string,
  language: Language
): Generator<Comment> {
  const lineMarker = lineMarkerPattern(language.signifiers)
  const nextLine = new RegExp(
    String.raw`(?:\r\n?|\n)[ \t]*(?!#\[)(${lineMarker}) ?`,
    'y'
  )
  const token = tokensOf(language)
  const nesting = new Nesting()
  const moduleStart = language.docstrings
    ? /^(?:\s*#.*)*\s*[ru]?/i.exec(source.slice(0, 20_000))![0].length
    : -1
  let codeStart = 0
  // A class in a module stands for its file, unless a long comment has come before the module.
  let hasTop = false

  for (let match, from = 0; (match = matchAt(token, source, from));) {
    const {quotes, begin, block, line, brace} = match.groups ?? {}
    const start = match.index
    const inner = (from = start + match[0].length)

    if (brace === '{')
      nesting.open(source.slice(Math.max(codeStart, start - 300), start))
    else if (brace) nesting.close()
    if (brace) codeStart = from

    const comment = quotes
      ? enclosed(source, inner, quotes, /[ \t]*/y)
      : begin
        ? enclosed(source, inner, '\n=end', /(?:)/y)
        : block && enclosed(source, inner, '*/', /[ \t]*\*+(?![*\p{L}]) ?/uy)
    if (!comment && !line) continue

    const before = source.slice(Math.max(0, start - 300), start)
    const indent = /(?:^|[\r\n]|\*\/|<\?php)([ \t]*)$/.exec(
      before.slice(-100)
    )?.[1]
    const {end, lines} =
      comment ||
      lineRun(source, inner, line!, indent === undefined ? undefined : nextLine)
    codeStart = from = end

    if (quotes) {
      const depth = /[ \t]*(?=[ru]?$)/i
        .exec(before.slice(-100))![0]
        .replaceAll('\t', '    ').length
      const level = depth <= 4 ? 'top' : depth <= 8 ? 'member' : 'body'
      if (start === moduleStart || definition.test(before))
        yield {
          start,
          end,
          lines,
          level,
          doc: true,
          escaped: !/r$/i.test(before)
        }
    } else if (indent !== undefined) {
      const after = source.slice(end, end + 200)
      const doc = language.isDoc(match[0], after)
      hasTop ||=
        indent === '' &&
        lines.length > 8 &&
        !/licen[cs]|copyright/i.test(source.slice(start, start + 200))
      const byIndent =
        indent === '' ||
        (doc && indent.length <= 4 && !/^\s*def\b/.test(after) && !hasTop)
          ? 'top'
          : doc
            ? 'member'
            : 'body'
      yield {
        start,
        end,
        lines,
        doc,
        level: language.indented ? byIndent : nesting.level
      }
    }
  }
}

function tokensOf({
  docstrings,
  indented,
  literals,
  signifiers
}: Language): RegExp {
  const sources = [
    String.raw`^#!(?!\[).*`,
    // A string in one pair of quotes is a docstring only where it is all of its line.
    docstrings &&
      String.raw`(?<quotes>"""|'''|(?<=^[ \t]{0,40})(?:"(?=[^"\r\n]+"[ \t]*$)|'(?=[^'\r\n]+'[ \t]*$)))`,
    ...literals,
    signifiers.includes('#') && '(?<begin>^=begin\\b.*)',
    signifiers.includes('/*') && `(?<block>${blockOpener})|/\\*\\*/`,
    `(?<line>${lineMarkerPattern(signifiers)})`,
    !indented && '(?<brace>[{}])'
  ]

  return new RegExp(sources.filter(Boolean).join('|'), 'gm')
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
