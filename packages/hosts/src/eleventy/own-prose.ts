import type {PageDescription} from '@unified-topic/describe'
import {letters} from '@unified-topic/core/languages'
import type {Data} from './scope.js'

const word = new RegExp(String.raw`[${letters.han}]|[\p{L}\p{N}]+`, 'gu')

/** A template that lists other pages. */
const listing = /\bcollections\b|\bpagination\.items\b/

/** Tell whether a description is of a page's own prose, and not of what its layout or a list of other pages has put there. */
export function isOwnProse(
  {reason, text}: PageDescription,
  data: Data | undefined
): boolean {
  const source = data?.page?.rawInput
  // A page that is made from data has no prose in its template.
  if (typeof source !== 'string' || !listing.test(source)) return true

  const written = new Set(wordsOf(source))
  const words = wordsOf(text)
  return (
    words.every((word) => written.has(word)) ||
    (!reason &&
      words.filter((word) => written.has(word)).length > 0.8 * words.length)
  )
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(word) ?? []
}
