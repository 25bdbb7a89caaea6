import {algorithms, newStemmer} from 'snowball-stemmers'

/** Snowball names its stemmers in English, and these in its own way. */
const algorithmNames: Record<string, string> = {
  nb: 'norwegian',
  nn: 'norwegian',
  sl: 'slovene'
}

/** Stemming is slow and words repeat, so this many stems are remembered. */
const memory = 100_000

const stemmers = new Map<string, (word: string) => string>()

/** Get the stemmer of a language; where Snowball has none, words stay as they are. */
export function stemmerOf(language: string): (word: string) => string {
  let stemmer = stemmers.get(language)
  if (!stemmer) stemmers.set(language, (stemmer = createStemmer(language)))
  return stemmer
}

function createStemmer(language: string): (word: string) => string {
  const name =
    algorithmNames[language] ??
    new Intl.DisplayNames('en', {type: 'language'}).of(language)!.toLowerCase()
  if (!algorithms().includes(name)) return (word) => word

  const algorithm = newStemmer(name)
  const stems = new Map<string, string>()

  return (word) => {
    let stem = stems.get(word)

    if (stem === undefined) {
      if (stems.size >= memory) stems.clear()
      stems.set(word, (stem = word.length > 50 ? word : algorithm.stem(word)))
    }

    return stem
  }
}
