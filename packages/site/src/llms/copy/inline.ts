import type {Handler} from './state.js'

/** Stands for a `<br>` until its paragraph is whole. */
export const lineBreak = '\r'

/** What would open a list, underline a heading or start a table. */
const blockStart = /^(?:\d+(?=[.)](?: |$))|(?=[-+](?: |$)|[-=|: ]+$))/

/** Finish a run of text, which two line breaks in a row divide. */
export function paragraphsOf(run: string): string[] {
  if (!/\S/.test(run)) return []
  return run
    .replaceAll(/ {2,}/g, ' ')
    .split(/\r\s*\r/)
    .map((each) =>
      each
        .split(lineBreak)
        .map((line) => line.trim())
        .filter(Boolean)
        .map((line) => line.replace(blockStart, '$&\\'))
        .join('\\\n')
    )
    .filter(Boolean)
}

/** Join pieces of a line, so that the marks at their ends keep their meaning. */
export function joined(pieces: string[]): string {
  const parts: string[] = []

  for (let piece of pieces) {
    if (!piece) continue
    let last = parts.pop() ?? ''
    const [closing] = /[*~`]$/.test(last.slice(-1))
      ? (/(?<!\\)(?:\*+|~~|`+)$/.exec(last.slice(-8)) ?? [])
      : []
    const [opening] = /^(?:\*+|~~|`+)/.exec(piece) ?? []

    if (closing && closing === opening && closing !== '``')
      [last, piece] = [
        last.slice(0, -closing.length),
        piece.slice(closing.length)
      ]
    else if (closing && closing[0] === opening?.[0]) last += ' '
    else if (piece[0] === '[' && last.endsWith('!'))
      last = `${last.slice(0, -1)}\\!`
    // Emphasis between a letter and a sign is not read as such.
    else if (
      (closing || opening) &&
      /[\p{P}\p{S}](?<![*~])[*~]+\0[\p{L}\p{N}]|[\p{L}\p{N}]\0[*~]+(?![*~])[\p{P}\p{S}]/u.test(
        `${last.slice(-8)}\0${piece.slice(0, 8)}`
      )
    )
      last += ' '
    parts.push(last, piece)
  }

  return parts.join('')
}

/** Put marks around a text, with the white space at its ends outside them. */
export function between(
  opening: string,
  inner: string,
  closing = opening
): string {
  const bare = inner.trim()
  if (!bare) return inner
  const start = inner.indexOf(bare)
  return (
    inner.slice(0, start) +
    opening +
    bare +
    closing +
    inner.slice(start + bare.length)
  )
}

/** Make a label bold, unless it has emphasis already. */
export function strong(line: string): string {
  return /(?<!\\)\*/.test(line) ? line.trim() : between('**', line.trim())
}

/** Make the handler of some tags that emphasize; one inside another adds nothing. */
export function emphasis(
  tags: RegExp,
  opening: string,
  closing?: string
): Handler {
  return ({children}, state) => {
    const inner = state.all(children)
    const isNested =
      state.ancestors.filter(({tagName}) => tags.test(tagName)).length > 1
    if (
      typeof inner !== 'string' ||
      isNested ||
      (!closing && !/[\p{L}\p{N}]/u.test(inner))
    )
      return inner
    return inner
      .split(lineBreak)
      .map((line) => between(opening, line, closing))
      .join(lineBreak)
  }
}

/** Write code within a line. */
export function codeSpan(code: string): string {
  const ticks = fenceFor(code, 1)
  const space = code.includes('`') ? ' ' : ''
  return between(ticks + space, code.replaceAll(/\s+/g, ' '), space + ticks)
}

/** Get a row of backticks that is longer than any in some code. */
export function fenceFor(code: string, least: number): string {
  return '`'.repeat(
    (code.match(/`+/g) ?? []).reduce(
      (most, {length}) => Math.max(most, length + 1),
      least
    )
  )
}

/** Put a marker before the first line of a text, and an indent before the others. */
export function indented(
  text: string,
  marker: string,
  indent = ' '.repeat(marker.length)
): string {
  return (
    marker +
    text.replaceAll(
      /\n(?=(.?))/g,
      (_, next) => `\n${next ? indent : indent.trimEnd()}`
    )
  )
}
