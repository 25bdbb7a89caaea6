import {primaryLanguage, wordList} from '@unified-topic/common'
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
  ordinals: {before: Words; after: Words} | undefined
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

/** Get the lexicon of a language. */
export function lexiconOf(tag: string): Lexicon {
  let lexicon = cache.get(tag)
  if (!lexicon) cache.set(tag, (lexicon = createLexicon(tag)))
  return lexicon
}

function createLexicon(tag: string): Lexicon {
  const own = languageNamed(tag)
  const ordinals = own?.ordinals ?? (dottedOrdinals.has(tag) ? {} : undefined)
  const ofAll = (list: 'beforeNumber' | 'closing' | 'openers') =>
    wordList(languages.map((each) => each[list] ?? '').join(' '))

  return {
    leading: wordList(`${borrowed.leading} ${own?.leading ?? ''}`),
    trailing: wordList(`${borrowed.trailing} ${own?.trailing ?? ''}`),
    closing: ofAll('closing'),
    beforeNumber: ofAll('beforeNumber'),
    openers: ofAll('openers'),
    ordinals: ordinals && {
      before: wordList(ordinals.before ?? ''),
      after: wordList(ordinals.after ?? '')
    },
    lettersAreNames: own?.lettersAreNames ?? false
  }
}
