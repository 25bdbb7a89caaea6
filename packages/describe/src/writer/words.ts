import {lettersOf} from '@unified-topic/core'
import {rarityOf} from '@unified-topic/core/description'
import {stemAt, tokensOf} from '@unified-topic/core/description/terms'
import type {Material} from './material.js'

/** A word that is less rare is on any page. */
const leastRarity = 0.35

/** A capital inside a sentence. */
const name = /(?<=[\p{Ll}\d,] )\p{Lu}[\p{L}\d]+/gu

/** Get the share of a text's telling words that another has. */
export function sharedWith(text: string, other: string): number {
  const stemsOf = (tokens: string[]) =>
    tokens.flatMap(
      (token, index) =>
        (rarityOf(token) > leastRarity && stemAt(tokens, index)) || []
    )
  const tokens = tokensOf(other)
  const known = new Set(tokens.map((_, index) => stemAt(tokens, index)))
  const own = stemsOf(tokensOf(text))
  return own.filter((stem) => known.has(stem)).length / Math.max(1, own.length)
}

/** Find a name that neither a page nor its site has; its ending may differ. */
export function unknownName(
  text: string,
  {languages, shown}: Material
): string | undefined {
  // German gives every noun a capital.
  if (languages.includes('de')) return
  const letters = lettersOf(shown)
  const initials = shown.replaceAll(/(\p{L})\p{L}*\P{L}*/gu, '$1')
  return text.match(name)?.find((each) => {
    const word = each.toLowerCase().replace(/s$/, '')
    return (
      !letters.includes(word.slice(0, Math.max(4, word.length - 3))) &&
      !(/^\p{Lu}+s?$/u.test(each) && initials.includes(word))
    )
  })
}
