import {script} from '@unified-topic/core/languages'
import {wordsOf} from '@unified-topic/core/languages/words'
import type {Document} from './documents.js'
import type {Settings} from './options.js'

/** Turns text into the keys that a model counts. */
export interface Analyzer {
  split(text: Document['text']): readonly string[]
  isStopWord(word: string): boolean
  keyOf(word: string): string
}

/** Make the analyzer for a model's language and dictionary. */
export function analyzerOf(
  {language, stem}: Settings,
  dictionary: Map<string, boolean>
): Analyzer {
  const words = wordsOf(language)

  return {
    split: (text) => (typeof text === 'string' ? words.split(text) : text),
    isStopWord(word) {
      const lower = word.toLowerCase()
      return (
        dictionary.get(lower) ?? (isSlight(word) || words.isStopWord(lower))
      )
    },
    keyOf: stem ? words.stem : (word) => word
  }
}

/** Numbers and very short words say nothing; in Chinese or Korean, two characters are a whole word. */
function isSlight(word: string): boolean {
  const shortest =
    script.unspaced.test(word) || script.hangul.test(word) ? 2 : 3
  return word.length < shortest || !/\p{L}/u.test(word)
}
