import type {Analyzer} from './analyzer.js'
import type {Document} from './documents.js'
import type {Settings} from './options.js'

/** A word of the vocabulary. */
export interface Entry {
  /** Its commonest spelling. */
  word: string
  /** What its forms have in common: the stem, or the word itself. */
  key: string
  count: number
  stopword: boolean
}

/** Documents as flat arrays of word numbers. */
export interface Corpus {
  /** Every word by falling count, stop words and pruned ones too. */
  vocabulary: Entry[]
  /** The words that are modelled; within a document they are sorted. */
  tokens: Int32Array
  /** Where each document's tokens begin, and where the last one's end. */
  starts: Int32Array
}

interface Tally extends Entry {
  documents: number
  lastDocument: number
  /** The count of the commonest spelling. */
  best: number
  index: number
}

/** In a smaller corpus, the number of documents says too little about a word to prune by. */
const leastToPrune = 50

/** Count and number the words of documents. */
export function buildCorpus(
  documents: Document[],
  analyzer: Analyzer,
  settings: Settings
): Corpus {
  const spellings = new Map<string, {count: number; tally: Tally}>()
  const byKey = new Map<string, Tally>()
  const tallies: Tally[] = []

  function spellingOf(word: string) {
    const stopword = analyzer.isStopWord(word)
    const key = stopword ? word : analyzer.keyOf(word)
    let tally = stopword ? undefined : byKey.get(key)

    if (!tally) {
      tally = {
        word,
        key,
        count: 0,
        stopword,
        documents: 0,
        lastDocument: -1,
        best: 0,
        index: 0
      }
      tallies.push(tally)
      if (!stopword) byKey.set(key, tally)
    }

    const spelling = {count: 0, tally}
    spellings.set(word, spelling)
    return spelling
  }

  const texts = documents.map(({text}, index) =>
    analyzer.split(text).map((word) => {
      const spelling = spellings.get(word) ?? spellingOf(word)
      const {tally} = spelling
      tally.count++
      if (tally.lastDocument !== index) tally.documents++
      tally.lastDocument = index

      if (++spelling.count > tally.best) {
        tally.best = spelling.count
        tally.word = word
      }

      return tally
    })
  )

  tallies.sort((a, b) => b.count - a.count)
  for (const [index, tally] of tallies.entries()) tally.index = index
  const kept = prune(tallies, documents.length, settings)

  return {
    vocabulary: tallies.map(({count, key, stopword, word}) => ({
      word,
      key,
      count,
      stopword
    })),
    // Like words side by side keep the sampler's memory reads and branches predictable.
    ...flatten(
      texts.map((text) =>
        new Int32Array(
          text.filter(({index}) => kept[index]).map(({index}) => index)
        ).sort()
      )
    )
  }
}

/** Lay lists end to end. */
export function flatten(
  lists: Array<ArrayLike<number>>
): Pick<Corpus, 'starts' | 'tokens'> {
  const starts = new Int32Array(lists.length + 1)
  for (const [index, list] of lists.entries())
    starts[index + 1] = starts[index]! + list.length
  const tokens = new Int32Array(starts.at(-1)!)
  for (const [index, list] of lists.entries()) tokens.set(list, starts[index])
  return {starts, tokens}
}

function prune(tallies: Tally[], size: number, settings: Settings): boolean[] {
  for (const byDefault of [size >= leastToPrune, false]) {
    const least = settings.minDocuments ?? (byDefault ? 2 : 1)
    const most = (settings.maxDocumentShare ?? (byDefault ? 0.8 : 1)) * size
    const kept = tallies.map(
      ({documents, stopword}) =>
        !stopword && documents >= least && documents <= most
    )
    if (kept.includes(true)) return kept
  }

  throw new RangeError(
    tallies.some(({stopword}) => !stopword)
      ? 'Cannot find topics: `minDocuments` and `maxDocumentShare` leave no words'
      : 'Cannot find topics: the documents have no words but stop words'
  )
}
