import {countWhile} from '@unified-topic/core'
import type {Model} from './model.js'
import {cosine, type Vector} from './vectors.js'

/** A document as the search sees it. */
export interface Probe {
  vector: Vector
  /** Its tokens in each topic. */
  counts: Float64Array
}

interface Posting {
  document: number
  weight: number
}

/** How many of a document's most telling words lead to candidates. */
const keyWordCount = 12

/** How many candidates one word, or the strongest topic, leads to. */
const breadth = 16

/** Documents that are less alike than this are not related. */
const leastScore = 0.15

/** Finds like documents through an index, so that each is compared with a bounded number of others. */
export class Neighbours {
  readonly #model: Model
  readonly #mixes: Float32Array[]
  readonly #byWord = new Map<number, Posting[]>()
  readonly #byTopic: Posting[][]

  constructor(model: Model) {
    const {vectors} = model.space
    this.#model = model
    this.#mixes = vectors.map((_, document) =>
      rootsOf(model.tokensByTopic(document))
    )
    this.#byTopic = Array.from(model.counts.totals, () => [])

    for (const [document, vector] of vectors.entries()) {
      for (const {weight, word} of this.#keyWords(vector)) {
        if (!this.#byWord.has(word)) this.#byWord.set(word, [])
        this.#byWord.get(word)!.push({document, weight})
      }

      const topic = model.strongestTopic(document)
      if (topic !== undefined)
        this.#byTopic[topic]!.push({
          document,
          weight: this.#mixes[document]![topic]!
        })
    }

    for (const list of [...this.#byWord.values(), ...this.#byTopic])
      list.sort((a, b) => b.weight - a.weight)
  }

  /** Find the documents like one, the most alike first; topics and words count half each. */
  find({counts, vector}: Probe): Array<{document: number; score: number}> {
    const mix = rootsOf(counts)
    const topic = counts.indexOf(Math.max(...counts))
    const peers = this.#byTopic[topic]!
    const from = Math.max(
      0,
      countWhile(peers, ({weight}) => weight > mix[topic]!) - breadth / 2
    )
    const postings = [
      ...peers.slice(from, from + breadth),
      ...this.#keyWords(vector).flatMap(
        ({word}) => this.#byWord.get(word)?.slice(0, breadth) ?? []
      )
    ]

    return Array.from(
      new Set(postings.map(({document}) => document)),
      (document) => {
        const other = this.#mixes[document]!
        const topics = mix.reduce(
          (sum, root, index) => sum + root * other[index]!,
          0
        )
        const words = cosine(vector, this.#model.space.vectors[document]!)
        // With no word in common, a shared topic is chance.
        return {
          document,
          score: words > 0 ? Math.min(1, (topics + words) / 2) : 0
        }
      }
    )
      .filter(({score}) => score >= leastScore)
      .sort((a, b) => b.score - a.score || a.document - b.document)
  }

  #keyWords({weights, words}: Vector): Array<{word: number; weight: number}> {
    return Array.from(words, (word, index) => ({word, weight: weights[index]!}))
      .sort((a, b) => b.weight - a.weight)
      .slice(0, keyWordCount)
  }
}

/** The product of two mixes' roots is their Bhattacharyya coefficient. */
function rootsOf(counts: Float64Array): Float32Array {
  const total = counts.reduce((sum, count) => sum + count, 0) || 1
  return Float32Array.from(counts, (count) => Math.sqrt(count / total))
}
