import type {Corpus} from './corpus.js'
import type {Random} from './random.js'
import {spaceOf, type Vector} from './vectors.js'

/** Tries are this over the square of the topics: with few, each is cheap and luck matters more. */
const effort = 200

const maxPasses = 8

/** The share of tokens that start anywhere, so that documents can come to mix topics. */
const noise = 0.05

/**
 * Give each token a first topic: mostly its document's cluster.
 *
 * From a random start, the sampler often settles with two themes merged and another split.
 * This pauses after each pass, so that training can be stopped.
 */
export function* startingTopics(
  corpus: Corpus,
  topicCount: number,
  random: Random
): Generator<undefined, Uint16Array> {
  const {starts, tokens, vocabulary} = corpus
  const {vectors} = spaceOf(corpus)
  const topics = new Uint16Array(tokens.length)
  let best: Clustering | undefined

  for (
    let spent = 0;
    spent < effort && vectors.length >= topicCount;
    spent += topicCount ** 2
  ) {
    const clustering = new Clustering(
      vectors,
      vocabulary.length,
      topicCount,
      random
    )
    for (
      let pass = 0;
      pass < maxPasses && clustering.improve() > vectors.length / 200;
      pass++
    )
      yield
    if (!best || clustering.cohesion > best.cohesion) best = clustering
  }

  for (let document = 0; document < vectors.length; document++) {
    for (
      let index = starts[document]!;
      index < starts[document + 1]!;
      index++
    ) {
      topics[index] =
        best && random.next() >= noise
          ? best.clusters[document]!
          : random.below(topicCount)
    }
  }

  return topics
}

/** Spherical k-means, moving one document at a time. */
class Clustering {
  readonly clusters: Uint16Array
  readonly #vectors: Vector[]
  /** For each word, its weight in the sum of each cluster's vectors. */
  readonly #sums: Float32Array
  /** The squared length of each cluster's sum. */
  readonly #squares: Float64Array
  readonly #products: Float64Array

  constructor(
    vectors: Vector[],
    wordCount: number,
    count: number,
    random: Random
  ) {
    this.#vectors = vectors
    this.#sums = new Float32Array(wordCount * count)
    this.#squares = new Float64Array(count)
    this.#products = new Float64Array(count)
    this.clusters = new Uint16Array(vectors.length).map(() =>
      random.below(count)
    )
    for (const [index, vector] of vectors.entries())
      this.#add(vector, this.clusters[index]!, 1)
  }

  /** How alike the documents within the clusters are. */
  get cohesion(): number {
    return this.#squares.reduce(
      (sum, square) => sum + Math.sqrt(Math.max(0, square)),
      0
    )
  }

  /** Move each document to where it adds most cohesion, and count the moves. */
  improve(): number {
    let moves = 0

    for (const [index, vector] of this.#vectors.entries()) {
      const from = this.clusters[index]!
      const to = this.#bestCluster(vector, from)
      if (to === from) continue
      this.#add(vector, from, -1)
      this.#add(vector, to, 1)
      this.clusters[index] = to
      moves++
    }

    return moves
  }

  #bestCluster({weights, words}: Vector, own: number): number {
    const products = this.#products.fill(0)
    const sums = this.#sums
    const count = products.length
    if (words.length === 0) return own

    for (let index = 0; index < words.length; index++) {
      const row = words[index]! * count
      const weight = weights[index]!
      for (let cluster = 0; cluster < count; cluster++)
        products[cluster]! += weight * sums[row + cluster]!
    }

    let best = own
    let bestGain = -Infinity

    for (let cluster = 0; cluster < count; cluster++) {
      const sign = cluster === own ? -1 : 1
      const square = Math.max(0, this.#squares[cluster]!)
      const gain =
        sign *
        (Math.sqrt(Math.max(0, square + 2 * sign * products[cluster]! + 1)) -
          Math.sqrt(square))

      if (gain > bestGain) {
        best = cluster
        bestGain = gain
      }
    }

    return best
  }

  #add({weights, words}: Vector, cluster: number, sign: number): void {
    const count = this.#squares.length

    for (let index = 0; index < words.length; index++) {
      const cell = words[index]! * count + cluster
      const weight = sign * weights[index]!
      this.#squares[cluster]! += weight * (2 * this.#sums[cell]! + weight)
      this.#sums[cell]! += weight
    }
  }
}
