import type {Corpus} from './corpus.js'
import type {Document} from './documents.js'
import type {Settings} from './options.js'
import {spaceOf, type Space} from './vectors.js'
import {WordTopics} from './word-topics.js'

/** All that a trained model is; the rest follows from it. */
export interface State {
  settings: Settings
  dictionary: Map<string, boolean>
  documents: Document[]
  corpus: Corpus
  /** The topic of each token. */
  topics: Uint16Array
}

/** A word, by its number, with how often a topic has it. */
export interface WordCount {
  word: number
  count: number
}

/** A trained model, with the counts that questions about it need. */
export class Model {
  readonly state: State
  readonly counts: WordTopics
  #space: Space | undefined
  #wordsByTopic: WordCount[][] | undefined

  constructor(state: State) {
    this.state = state
    this.counts = new WordTopics(
      state.corpus,
      state.topics,
      state.settings.numberTopics
    )
  }

  /** The documents in TF-IDF space. */
  get space(): Space {
    return (this.#space ??= spaceOf(this.state.corpus))
  }

  /** The words of each topic, by falling count. */
  get wordsByTopic(): WordCount[][] {
    if (!this.#wordsByTopic) {
      const lists = Array.from(this.counts.totals, (): WordCount[] => [])

      for (const word of this.state.corpus.vocabulary.keys()) {
        for (const {count, topic} of this.counts.of(word))
          lists[topic]!.push({word, count})
      }

      this.#wordsByTopic = lists.map((list) =>
        list.sort((a, b) => b.count - a.count)
      )
    }

    return this.#wordsByTopic
  }

  /** Get how people write a word. */
  spell(word: number): string {
    return this.state.corpus.vocabulary[word]!.word
  }

  /** Count a document's tokens in each topic. */
  tokensByTopic(document: number): Float64Array {
    const {corpus, settings, topics} = this.state
    const counts = new Float64Array(settings.numberTopics)
    for (const topic of topics.subarray(
      corpus.starts[document],
      corpus.starts[document + 1]
    ))
      counts[topic]!++
    return counts
  }

  /** Get the topic with most of a document's tokens; an empty document has none. */
  strongestTopic(document: number): number | undefined {
    const counts = this.tokensByTopic(document)
    const most = Math.max(...counts)
    return most > 0 ? counts.indexOf(most) : undefined
  }

  /** Tell how much a word keeps to few topics, from 0 to 1. */
  specificity(word: number): number {
    const topics = this.counts.of(word)
    if (topics.length < 2) return topics.length

    const total = topics.reduce((sum, {count}) => sum + count, 0)
    const entropy = topics.reduce(
      (sum, {count}) => sum - (count / total) * Math.log(count / total),
      0
    )
    return Math.max(0, 1 - entropy / Math.log(this.state.settings.numberTopics))
  }
}
