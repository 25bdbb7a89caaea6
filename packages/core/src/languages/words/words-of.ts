import {primaryLanguage} from '../../index.js'
import {languageNamed} from '../index.js'
import {stemmerOf} from './stems.js'
import {stopWordsOf} from './stop-words.js'
import {tokenize} from './tokens.js'

/** How the words of one language are found and compared. */
export interface Words {
  /** Split text into words in lower case, without possessive endings and elided articles. */
  split: (text: string) => string[]
  withoutClitic: (word: string) => string
  isStopWord: (word: string) => boolean
  stem: (word: string) => string
}

/** Get the word rules for a language tag. */
export function wordsOf(tag: string | undefined): Words {
  const language = primaryLanguage(tag) ?? 'en'
  const stopWords = stopWordsOf(language)
  const clitic = languageNamed(language)?.clitic

  const withoutClitic = (word: string) =>
    clitic && word.includes("'") ? word.replace(clitic, '') : word

  return {
    split(text) {
      const words = tokenize(text, language)
      return /['’]/.test(text) ? words.map(withoutClitic) : words
    },
    withoutClitic,
    isStopWord: (word) => stopWords.has(word),
    stem: stemmerOf(language)
  }
}
