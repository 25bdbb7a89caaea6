import type {Range} from '../../index.js'

/** Where a page's front matter stands, and how it is written. */
export interface FrontMatter {
  /** The way that it is set apart from the text. */
  kind: 'braces' | 'fenced' | 'headers' | 'headless' | 'org' | 'titleBlock'
  /** The language of its content; `lines` is a key and a bare value on each line. */
  syntax: 'json' | 'lines' | 'other' | 'toml' | 'yaml'
  /** Where it begins; only white space and comments stand before that. */
  start: number
  /** The data, without any fences. */
  content: Range
  /** Where the page's text begins. */
  end: number
}

/** A function that recognizes one kind of front matter at an offset. */
export type Kind = (source: string, start: number) => FrontMatter | undefined

/** The source of a pattern for the rest of a line that holds only white space. */
export const lineEnd = String.raw`[ \t]*(?:\r\n?|\n|$)`

/** Front matter that has no opening fence is looked for in this many characters. */
export const reach = 20_000

const commonKeys = [
  'title|subtitle|date|authors?|tags|categor(?:y|ies)|keywords|description',
  'layout|template|slug|permalink|draft|lang|modified|updated'
]

/** A line whose key tells metadata from prose that has a colon in it. */
export const commonKey = new RegExp(
  `^ {0,3}(?:${commonKeys.join('|')}) ?:`,
  'im'
)
