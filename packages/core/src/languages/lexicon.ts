import {primaryLanguage, wordList} from '../index.js'
import {languages} from './all.js'
import type {Language} from './language.js'

type Words = ReadonlySet<string>

/** The words that the sentence splitter goes by, as `Language` describes them. */
export interface Lexicon {
  leading: Words
  trailing: Words
  closing: Words
  beforeNumber: Words
  openers: Words
  ordinals: {before: Words; after: Words; beforeNames: boolean} | undefined
  lettered: Words
  speechVerbs: Words
  lettersAreNames: boolean
}

/** Abbreviations that texts in any language borrow. */
const borrowed = {
  leading: `mr mrs ms messrs dr drs prof mt e.g i.e eg ie vs cf viz a.k.a aka w.r.t
    sr sra srta mme mlle z.b bzw`,
  trailing: `etc al inc ltd co corp llc jr st ca approx esp incl excl resp ph.d`
}

/** Languages with no file of their own that write an ordinal as a number and a full stop. */
const dottedOrdinals = wordList('cs da et fi hr hu is lv nb nn no sk sl sr')

const cache = new Map<string, Lexicon>()

/** Find what is known of the language of a tag. */
export function languageNamed(tag: string | undefined): Language | undefined {
  const primary = primaryLanguage(tag)
  return languages.find((language) => language.tag === primary)
}

/** Put a text in lower case as its language does, so that `İstanbul` and `istanbul` are one word. */
export function foldCase(text: string, tag?: string): string {
  // By default, `İ` leaves its dot behind as a mark.
  return (
    languageNamed(tag)?.fold?.(text) ??
    text.toLowerCase().replaceAll('i\u0307', 'i')
  )
}

/** Get the lexicon of a language. */
export function lexiconOf(tag: string): Lexicon {
  let lexicon = cache.get(tag)
  if (!lexicon) cache.set(tag, (lexicon = createLexicon(tag)))
  return lexicon
}

function createLexicon(tag: string): Lexicon {
  const own = languageNamed(tag)
  const ordinals = own?.ordinals ?? (dottedOrdinals.has(tag) ? {} : undefined)
  // Quotations and terms in the default language turn up in any other.
  const withDefault = (list: 'beforeNumber' | 'closing' | 'openers') =>
    wordList(`${languages[0]![list]} ${own?.[list] ?? ''}`)

  return {
    leading: wordList(`${borrowed.leading} ${own?.leading ?? ''}`),
    trailing: wordList(`${borrowed.trailing} ${own?.trailing ?? ''}`),
    closing: withDefault('closing'),
    beforeNumber: withDefault('beforeNumber'),
    openers: withDefault('openers'),
    ordinals: ordinals && {
      before: wordList(ordinals.before ?? ''),
      after: wordList(ordinals.after ?? ''),
      beforeNames: ordinals.beforeNames ?? false
    },
    lettered: wordList(own?.lettered ?? ''),
    speechVerbs: wordList(own?.speechVerbs ?? ''),
    lettersAreNames: own?.lettersAreNames ?? false
  }
}
