import {isDeepStrictEqual} from 'node:util'
import {rangeOf, type Range} from '../index.js'
import type {FrontMatter} from './kinds/kind.js'
import {ownDescription} from './meaning.js'
import type {Page} from './page.js'

type Edit = Range & {value: string}

const emptyValue = String.raw`"[ \t]*"|'[ \t]*'|~|null|[|>][-+]?`
const valueEnd = String.raw`(?=[ \t]*(?:[,}]|(?<=\s)#|$))`

/** A description's key, and the blanks and empty value after it. */
const emptyDescription = new RegExp(
  String.raw`(?<=(?:^|[{,+])[ \t]*["']?description["']?[ \t]*[:=])[ \t]*?(?:[ \t]*(?:${emptyValue}))?${valueEnd}`,
  'gim'
)

/**
 * List the edits that may give a page its description, the tidiest first.
 *
 * Whether one is right depends on what stands around it, so the caller parses each result.
 */
export function editsFor(
  text: string,
  matter: FrontMatter | undefined,
  description: string,
  unicode: boolean
): Edit[] {
  const eol = lineEndOf(text)
  const value = quote(description, matter?.syntax ?? 'yaml', unicode)
  const insert = (start: number, value: string): Edit => ({
    start,
    end: start,
    value
  })
  if (!matter)
    return [insert(0, `---${eol}description: ${value}${eol}---${eol}`)]

  const {start, end} = matter.content
  const content = text.slice(start, end)
  const fills = Array.from(content.matchAll(emptyDescription), rangeOf).map(
    (range) => ({
      start: start + range.start,
      end: start + range.end,
      value: ` ${value}`
    })
  )
  const field = fieldFor(matter, content, value)
  const brace = /^(?:\s*#.*[\r\n])*\s*\{(\s*)(\}?)/.exec(content)

  if (brace) {
    const [whole, space = '', closed] = brace
    return [
      ...fills,
      insert(
        start + whole.length - closed!.length,
        closed ? field : `${field},${space || ' '}`
      )
    ]
  }

  const indent = /^([ \t]*)[^\s#]/m.exec(content)?.[1] ?? ''
  const line =
    matter.syntax === 'json'
      ? `${field},`
      : matter.syntax === 'yaml'
        ? indent + field
        : field
  return [...fills, insert(end, line + eol), insert(start, line + eol)]
}

/** Get what a text ends its lines with. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n'
}

function fieldFor(
  {kind, syntax}: FrontMatter,
  content: string,
  value: string
): string {
  if (syntax === 'json') return `"description": ${value}`
  if (syntax === 'toml') return `description = ${value}`
  if (kind === 'org')
    return `#+${/^#\+[a-z]/.test(content) ? 'description' : 'DESCRIPTION'}: ${value}`
  return `${kind === 'headers' && /^\s*[A-Z]/.test(content) ? 'Description' : 'description'}: ${value}`
}

/** Write a value in a syntax; a legacy code page gets only ASCII. */
export function quote(
  text: string,
  syntax: FrontMatter['syntax'],
  unicode: boolean
): string {
  const unsafe = unicode
    ? /[\p{Cc}\u2028\u2029\uFEFF\uFFFE\uFFFF]/gu
    : /[^ -~]/gu

  if (syntax === 'lines') {
    if (!unsafe.test(text)) return text
    throw new Error(
      'Cannot write this description on a bare line, which has no way to escape its characters'
    )
  }

  return JSON.stringify(text).replaceAll(unsafe, (character) => {
    const escape = (code: number, size: number) =>
      code.toString(16).padStart(size, '0')
    if (character.length === 1)
      return `\\u${escape(character.charCodeAt(0), 4)}`
    return syntax === 'json'
      ? `\\u${escape(character.charCodeAt(0), 4)}\\u${escape(character.charCodeAt(1), 4)}`
      : `\\U${escape(character.codePointAt(0)!, 8)}`
  })
}

/** Tell whether one page is another with a description, and no other change. */
export function addsOnly(
  description: string,
  before: Page,
  after: Page
): boolean {
  const others = ({data}: Page) =>
    Object.fromEntries(
      Object.entries(data).filter(
        ([key]) => key.toLowerCase() !== 'description'
      )
    )
  const body = ({matter, source}: Page) => source.slice(matter?.end)

  return (
    !after.problem &&
    ownDescription(after.data) === description &&
    isDeepStrictEqual(others(after), others(before)) &&
    body(after) === body(before)
  )
}

/** Get a source with one edit made. */
export function edited(
  source: string,
  {end, start, value}: Range & {value: string}
): string {
  return source.slice(0, start) + value + source.slice(end)
}
