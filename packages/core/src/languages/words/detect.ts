import {wordList} from '../../index.js'
import {guessLanguage, languageNamed} from '../index.js'
import {francAll} from 'franc-min'

/** Trigrams say little about a shorter text, and no more about a longer one. */
const shortest = 100
const longest = 500

/** A language that scores this share of the detector's favorite is as likely. */
const nearEnough = 0.85

/** A text with this share of one language's commonest words needs no detector, which is slow. */
const plainShare = 0.27

/** Find the language of some prose: the detector knows many, and common words tell close ones apart. */
export function detectLanguage(text: string): string | undefined {
  const guess = guessLanguage(text)
  // Names in Latin letters outvote a script that says more with fewer.
  if (
    text.length < shortest ||
    languageNamed(guess)?.unspaced ||
    guess === 'ko'
  )
    return guess

  if (isPlainly(guess, text.slice(0, longest))) return guess

  const ranked = francAll(text.slice(0, longest))
    .slice(0, 12)
    .filter(([code]) => code !== 'und')
  const tags = ranked
    .filter(([, score]) => score >= nearEnough)
    .map(([code]) => Intl.getCanonicalLocales(code)[0]!)
  return guess && tags.includes(guess) ? guess : (tags[0] ?? guess)
}

/** Name a language only where no other is like it; Ukrainian passes for Russian, and Catalan for Spanish. */
export function certainLanguage(text: string): string | undefined {
  const guess = guessLanguage(text)
  const english =
    text.match(/\b(?:and|that|the|this|with|you)\b/gi)?.length ?? 0
  return guess === 'ja' ||
    guess === 'ko' ||
    (guess === 'en' && english > text.length / 120)
    ? guess
    : undefined
}

function isPlainly(tag: string | undefined, text: string): boolean {
  const common = wordList(languageNamed(tag)?.commonWords ?? '')
  const words = text.toLowerCase().split(' ')
  return (
    words.filter((word) => common.has(word)).length >= plainShare * words.length
  )
}
