import {isRecord, primaryLanguage} from '../index.js'
import {fieldIn, fieldOf, textOf} from './fields.js'

/** Tell whether a page wants none of its text taken: it is turned off, or behind a password. */
export function wantsNothing(data: unknown): boolean {
  return isTurnedOff(data) || isPrivate(data)
}

/** Tell whether front matter turns a page off, with `topic: false`. */
export function isTurnedOff(data: unknown): boolean {
  return isNo(fieldOf(data, 'topic'))
}

/** Tell whether a page is behind a password, so that none of its text may show. */
export function isPrivate(data: unknown): boolean {
  const password = fieldOf(data, 'password') ?? false
  return password !== false
}

/** Get the description that an author gave, if it is not empty. */
export function ownDescription(data: unknown): string | undefined {
  return textOf(fieldOf(data, 'description')) ?? metaIn(data, 'description')
}

/** Tell whether an author has filled in a description, though perhaps with no text, as in `false` or a map of languages. */
export function hasDescription(data: unknown): boolean {
  const value = fieldOf(data, 'description') ?? ''
  return typeof value !== 'string' || ownDescription(data) !== undefined
}

/** Get what an author wrote about the page in a field that some themes take for its description. */
export function blurbOf(data: unknown): string | undefined {
  return [['excerpt'], ['summary'], ['hero', 'tagline']]
    .map((path) => fieldIn(data, path))
    .find(Boolean)
}

/** Get the language that front matter declares. */
export function languageIn(data: unknown): string | undefined {
  const tags = ['lang', 'language', 'locale'].map((key) =>
    textOf(fieldOf(data, key))
  )
  return tags.find(primaryLanguage)
}

/** Generators read YAML 1.1, in which `no` and `off` are false. */
export function isNo(value: unknown): boolean {
  return (
    value === false ||
    (typeof value === 'string' && /^(?:false|no|off)$/i.test(value))
  )
}

/** Tell whether a value is true, in any of YAML's spellings. */
export function isYes(value: unknown): boolean {
  return (
    value === true ||
    (typeof value === 'string' && /^(?:true|yes|on)$/i.test(value))
  )
}

/** VitePress lists `[tag, attributes]`, and Starlight `{tag, attrs}`. */
export function metaIn(data: unknown, wanted: string): string | undefined {
  const head = fieldOf(data, 'head')
  if (!Array.isArray(head)) return

  const meta = head
    .map((entry: unknown): unknown =>
      Array.isArray(entry) ? entry[1] : fieldOf(entry, 'attrs')
    )
    .filter(isRecord)
    .find(({name}) => name === wanted)
  return textOf(meta?.content)
}
