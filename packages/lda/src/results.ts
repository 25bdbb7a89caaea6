import {coherences} from './coherence.js'
import type {Document} from './documents.js'
import type {Model} from './model.js'

/** A topic in brief. */
export interface TopicWords {
  id: number
  /** Its ten commonest words, joined by spaces. */
  topicText: string
  /** The share of the documents in which it is strongest. */
  score: number
}

/** A topic in full. */
export interface Topic {
  id: number
  /** Its share of all tokens. */
  share: number
  /** The number of documents in which it is strongest. */
  documents: number
  /** How much its top words occur together, from -1 to 1. */
  coherence: number
  /** Its ten commonest words, each with its share of the topic. */
  words: Array<{word: string; weight: number}>
}

/** A word with its count. */
export interface VocabWord {
  word: string
  count: number
  stopword: boolean
  /** How much it keeps to few topics, from 0 to 1. */
  specificity: number
}

/** A topic with the documents and words that have tokens in it. */
export interface TopicDocuments {
  topic: number
  documents: Array<Pick<Document, 'id' | 'text'> & {score: number}>
  documentVocab: VocabWord[]
}

const topWordCount = 10

/** The tokens that each topic is credited with in a document's score. */
const scorePrior = 10

/** List the topics. */
export function topicsOf(model: Model): Topic[] {
  const {totals} = model.counts
  const tops = model.wordsByTopic.map((words) => words.slice(0, topWordCount))
  const scores = coherences(
    model,
    tops.map((top) => top.map(({word}) => word))
  )
  const strongest = model.state.documents.map((_, index) =>
    model.strongestTopic(index)
  )

  return tops.map((top, id) => ({
    id,
    share: totals[id]! / model.state.topics.length,
    documents: strongest.filter((topic) => topic === id).length,
    coherence: scores[id]!,
    words: top.map(({count, word}) => ({
      word: model.spell(word),
      weight: count / totals[id]!
    }))
  }))
}

/** List each topic's documents and words. */
export function documentsByTopic(model: Model): TopicDocuments[] {
  const {corpus, documents} = model.state
  const result = model.wordsByTopic.map((words, topic): TopicDocuments => ({
    topic,
    documents: [],
    documentVocab: words.map(({count, word}) => ({
      ...vocabWord(model, word),
      count
    }))
  }))

  for (const [index, {id, text}] of documents.entries()) {
    const total =
      corpus.starts[index + 1]! -
      corpus.starts[index]! +
      scorePrior * result.length

    for (const [topic, count] of model.tokensByTopic(index).entries()) {
      if (count > 0)
        result[topic]!.documents.push({
          id,
          text,
          score: (count + scorePrior) / total
        })
    }
  }

  for (const topic of result) topic.documents.sort((a, b) => b.score - a.score)
  return result
}

/** List the words by falling count. */
export function vocabOf(model: Model): VocabWord[] {
  const {corpus, settings} = model.state
  const words = corpus.vocabulary.map((_, word) => vocabWord(model, word))
  return words.filter(({stopword}) => settings.displayingStopwords || !stopword)
}

function vocabWord(model: Model, index: number): VocabWord {
  const {count, stopword, word} = model.state.corpus.vocabulary[index]!
  return {word, count, stopword, specificity: model.specificity(index)}
}
