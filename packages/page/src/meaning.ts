import {isRecord, primaryLanguage} from '@unified-topic/common'
import {fieldOf, textOf} from './fields.js'

/** Tell whether a page wants a description: it has none, is not turned off, and is not private. */
export function wantsDescription(data: unknown): boolean {
  return !isTurnedOff(data) && !isPrivate(data) && !ownDescription(data)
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

/** Tell whether a page is left out of the published site. */
export function isDraft(data: unknown): boolean {
  return (
    /^(?:true|yes|on)$/i.test(String(fieldOf(data, 'draft'))) ||
    isNo(fieldOf(data, 'published')) ||
    fieldOf(data, 'status') === 'draft'
  )
}

/** Get the description that an author gave, if it is not empty. */
export function ownDescription(data: unknown): string | undefined {
  const value = fieldOf(data, 'description')
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  return textOf(text) ?? descriptionInHead(fieldOf(data, 'head'))
}

/** Get the author's description as Jekyll's themes do, for which an `excerpt` is one too. */
export function ownDescriptionOrExcerpt(data: unknown): string | undefined {
  return ownDescription(data) ?? textOf(fieldOf(data, 'excerpt'))
}

/** Get the language that front matter declares. */
export function languageIn(data: unknown): string | undefined {
  const tags = ['lang', 'language', 'locale'].map((key) =>
    textOf(fieldOf(data, key))
  )
  return tags.find(primaryLanguage)
}

/** Generators read YAML 1.1, in which `no` and `off` are false. */
function isNo(value: unknown): boolean {
  return (
    value === false ||
    (typeof value === 'string' && /^(?:false|no|off)$/i.test(value))
  )
}

/** VitePress lists `[tag, attributes]`, and Starlight `{tag, attrs}`. */
function descriptionInHead(head: unknown): string | undefined {
  if (!Array.isArray(head)) return

  const meta = head
    .map((entry: unknown): unknown =>
      Array.isArray(entry) ? entry[1] : fieldOf(entry, 'attrs')
    )
    .filter(isRecord)
    .find(({name}) => name === 'description')
  return textOf(meta?.content)
}
