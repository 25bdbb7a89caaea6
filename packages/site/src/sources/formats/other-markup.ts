import {iterateSentences} from '@unified-topic/core/prose'

/** A markup language of which only plain prose is read. */
export interface OtherMarkup {
  /** Titles, fields and comments, which are passed over. */
  passed: RegExp
  /** Syntax that Markdown would take for words. */
  unknown: RegExp
}

const underline = String.raw`(?:[-=~^*#+"'\x60]{3,}[ \t]*$)`
const indentedLines = String.raw`(?:\s*\n[ \t]+\S.*)*`

const lines = (...sources: string[]) =>
  new RegExp(`^(?:${sources.join('|')})`, 'gm')

export const restructuredText: OtherMarkup = {
  passed: lines(
    String.raw`(?:${underline}\r?\n)?.+\r?\n${underline}`,
    String.raw`(?::[\w -]+:(?: |$)|\.\.(?: (?!include)|$)).*${indentedLines}`
  ),
  unknown:
    /^\.\. |^[ \t]+\S|^[+|=>]|::$|:[\w:-]+:`|[`\]\w]__?(?!\w)|\|\S.*?\||\\/m
}

export const asciiDoc: OtherMarkup = {
  passed: lines(
    // The lines under the title name its author and its revision.
    String.raw`= .+(?:\r?\n[^\s:].{0,100}(?<![.!?\r])$){0,2}`,
    String.raw`=+ .+|.+\r?\n${underline}|:!?[\w-]+!?:.*|\[[[#].*\]$|(?:image|toc)::.*`,
    String.raw`/{4}[^]*?^/{4}|//.*`
  ),
  unknown:
    /^[[.|=-]|^[A-Z]+: |^[ \t]+\S|::|\w:\S*\[|\{[\w-]+\}|<<|\+\S.*?\+|#\S.*?#|\(\(| \+$/m
}

export const org: OtherMarkup = {
  passed: lines(String.raw`#\+\w+:.*|\*+ .+|# .*`, String.raw`[ \t]*:\w+:.*`),
  unknown: /^\s*(?:#\+|\|)|\[\[|\[fn:|(?<!\S)([=~/+])\S.*?\1|\\\w/m
}

export const tex: OtherMarkup = {passed: lines('%.*'), unknown: /[\\$%~]|``/}

/** Get the whole sentences of plain prose that a text opens with, each at its own offset, and tell whether they are all of it. */
export function plainOpening(
  source: string,
  {passed, unknown}: OtherMarkup
): {text: string; isWhole: boolean} {
  const text = source.replaceAll(passed, (match) =>
    match.replaceAll(/[^\r\n]/g, ' ')
  )
  const limit = text.search(unknown)
  if (limit === -1) return {text, isWhole: true}

  const before = text.slice(0, limit + 1)
  const last = [...iterateSentences(before)].at(-1)
  return {text: before.slice(0, last?.start ?? 0), isWhole: false}
}
