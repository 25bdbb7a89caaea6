import {primaryLanguage} from '@unified-topic/common'
import {stemmerOf} from './stems.js'
import {stopWordsOf} from './stop-words.js'
import {tokenize} from './tokens.js'

/** How the words of one language are found and compared. */
export interface Words {
  /** Split text into words in lower case, without possessive endings and elided articles. */
  split: (text: string) => string[]
  isStopWord: (word: string) => boolean
  stem: (word: string) => string
}

/** What an apostrophe attaches to a word. */
const clitics: Record<string, RegExp> = {
  en: /'(?:s|d|m|re|ve|ll)$/,
  ca: /^[dlmns]'/,
  fr: /^(?:[cdjlmnst]|\w*qu)'/,
  it: /^\w{1,5}'/,
  tr: /'.*/
}

/** Get the word rules for a language tag. */
export function wordsOf(tag: string | undefined): Words {
  const language = primaryLanguage(tag) ?? 'en'
  const stopWords = stopWordsOf(language)
  const clitic = clitics[language]

  return {
    split(text) {
      const words = tokenize(text)
      return clitic && /['’]/.test(text)
        ? words.map((word) =>
            word.includes("'") ? word.replace(clitic, '') : word
          )
        : words
    },
    isStopWord: (word) => stopWords.has(word),
    stem: stemmerOf(language)
  }
}
