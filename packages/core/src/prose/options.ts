import {
  aBoolean,
  aLanguage,
  anObject,
  aString,
  countFrom,
  isRecord,
  ofType,
  oneOf,
  resolve,
  strings,
  type Check,
  type Optional
} from '../index.js'
import {script} from '../languages/index.js'
import type {Test} from 'unist-util-is'
import {ownDialects, type OwnDialect} from './dialects/engine/own.js'

export const formats = [
  'auto',
  'markdown',
  'mdx',
  'html',
  'comment',
  'text'
] as const

/** The syntax of a text. */
export type Format = (typeof formats)[number]

/** Options with their defaults filled in. */
export interface Settings {
  /** Sentences to take, across paragraphs (default: `1`). */
  sentenceCount: number
  /** Take further sentences until the topic is this long (default: `0`). */
  minChars: number
  /** The most UTF-16 units in the topic (default: no limit). */
  maxChars: number
  /** Keep headers, followed by this string; `true` is `': '` (default: `false`). */
  handleHeaders: boolean | string
  /** Comment markers to remove at the start of a line (default: C's two, but none in plugins). */
  commentSignifiers: readonly string[] | undefined
  /** Leave comment markers in (default: `false`). */
  keepCommentChars: boolean
  /** Keep Markdown syntax as written (default: `false`). */
  keepMd: boolean
  /** Keep HTML tags as written (default: `false`). */
  keepTags: boolean
  /** Keep line breaks (default: `false`). */
  keepNewlines: boolean
  /** Keep all white space (default: `false`). */
  keepWhitespace: boolean
  /** Drop the backticks of inline code (default: `true`, but `false` in `extractTopic`). */
  removeBackticks: boolean
  /** The syntax of a string; plugins go by their tree (default: `'auto'`). */
  format: Format
  /** With `maxChars`, cut at a word and append this (default: none). */
  ellipsis: string | undefined
  /** The language, for sentence ends (default: the document's, else `'en'`). */
  language: string | undefined
  /** More abbreviations that end no sentence (default: none). */
  abbreviations: readonly string[]
  /** Take all prose before the comment that holds this word (default: none). */
  excerptMarker: string | undefined
  /** A unist test or CSS selector for what to skip (default: none). */
  ignore: Test
  /** A CSS selector for the content of an HTML page (default: detected). */
  mainSelector: string | undefined
  /** The words that template tags stand for, as in `{site: {name: 'Tides'}}` (default: none). */
  variables: Readonly<Record<string, unknown>> | undefined
  /** Syntax that only this site has (default: none). */
  dialects: readonly OwnDialect[]
  /** In plugins, fill an empty `file.data.meta.description` (default: `true`). */
  meta: boolean
}

/** The options of `extractTopic` and of the plugins. */
export type Options = Optional<Settings>

const defaults: Settings = {
  sentenceCount: 1,
  minChars: 0,
  maxChars: Infinity,
  handleHeaders: false,
  commentSignifiers: undefined,
  keepCommentChars: false,
  keepMd: false,
  keepTags: false,
  keepNewlines: false,
  keepWhitespace: false,
  removeBackticks: true,
  format: 'auto',
  ellipsis: undefined,
  language: undefined,
  abbreviations: [],
  excerptMarker: undefined,
  ignore: undefined,
  mainSelector: undefined,
  variables: undefined,
  dialects: [],
  meta: true
}

const checks: Record<keyof Settings, Check> = {
  sentenceCount: countFrom(0),
  minChars: countFrom(0),
  maxChars: countFrom(0),
  handleHeaders: ofType(
    'a boolean or a string',
    (value) => typeof value === 'boolean' || typeof value === 'string'
  ),
  commentSignifiers: strings,
  keepCommentChars: aBoolean,
  keepMd: aBoolean,
  keepTags: aBoolean,
  keepNewlines: aBoolean,
  keepWhitespace: aBoolean,
  removeBackticks: aBoolean,
  format: oneOf(formats),
  ellipsis: aString,
  language: aLanguage,
  abbreviations: strings,
  excerptMarker: aString,
  ignore: ofType('a unist test or a CSS selector', (value) =>
    [value]
      .flat()
      .every(
        (test) => isRecord(test) || ['string', 'function'].includes(typeof test)
      )
  ),
  mainSelector: aString,
  variables: anObject,
  dialects: ownDialects,
  meta: aBoolean
}

/** Check options and fill in their defaults. */
export function resolveOptions(
  options?: Options | null,
  ownDefaults?: Partial<Settings>
): Settings {
  return resolve(options, {...defaults, ...ownDefaults}, checks)
}

/** Tell whether a comment ends the excerpt; WordPress writes a link's label after the marker, as in `more Read on`. */
export function isMarker(
  comment: string,
  {excerptMarker, otherMarker}: Settings & {otherMarker?: string | undefined}
): boolean {
  if (excerptMarker === undefined) return false
  const text = comment.trim()
  if (text === otherMarker) return true
  const isLabelled =
    comment.startsWith(`${excerptMarker} `) ||
    /^ \p{Lu}/u.test(text.slice(excerptMarker.length))
  return (
    text === excerptMarker || (text.startsWith(excerptMarker) && isLabelled)
  )
}

/** Find the last place where a marker may open a comment, so that a text with none is not read to its end. */
export function lastMarkerIn(source: string, marker: string): number {
  const opensComment = (index: number) =>
    /(?:<!-+|\/\*+)[\s>]*$/.test(source.slice(Math.max(0, index - 100), index))
  let index = source.lastIndexOf(marker)
  while (index > 0 && !opensComment(index))
    index = source.lastIndexOf(marker, index - 1)
  return index > 0 ? index : -1
}

/** Get what follows a kept header, or nothing if headers are dropped. */
export function headerSeparator(settings: Settings): string | undefined {
  const {handleHeaders} = settings
  if (typeof handleHeaders === 'boolean')
    return handleHeaders ? ': ' : undefined
  return /\s$/.test(handleHeaders) ||
    script.wideSigns.test(handleHeaders.slice(-1))
    ? handleHeaders
    : handleHeaders + ' '
}
