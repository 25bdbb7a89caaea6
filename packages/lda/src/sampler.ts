import type {Corpus} from './corpus.js'
import type {Settings, topicBits} from './options.js'
import type {Random} from './random.js'
import {WordTopics} from './word-topics.js'

/**
 * A collapsed Gibbs sampler that visits only the topics that a word has.
 *
 * A topic's chance is `(n(word, topic) + β) × factor(topic)`, where the factor is
 * `(n(document, topic) + α) / (n(topic) + βV)`. The `n` part is sparse, and the
 * `β` part has a running sum and is seldom drawn from. Most tokens keep their
 * topic, so that is tried first, before any count is changed.
 */
export class Sampler {
  /** The topic of each token. */
  readonly topics: Uint16Array
  readonly #corpus: Corpus
  readonly #counts: WordTopics
  readonly #random: Random
  readonly #alpha: number
  readonly #beta: number
  /** `n(document, topic) + α` for the document at hand. */
  readonly #inDocument: Float64Array
  readonly #factors: Float64Array

  constructor(
    corpus: Corpus,
    topics: Uint16Array,
    {alpha, beta, numberTopics}: Settings,
    random: Random
  ) {
    this.topics = topics
    this.#corpus = corpus
    this.#counts = new WordTopics(corpus, topics, numberTopics)
    this.#random = random
    this.#alpha = alpha
    this.#beta = beta
    this.#inDocument = new Float64Array(numberTopics)
    this.#factors = new Float64Array(numberTopics)
  }

  /** Draw a new topic for every token. */
  sweep(): void {
    const {starts} = this.#corpus
    for (let index = 1; index < starts.length; index++)
      this.#sample(starts[index - 1]!, starts[index]!)
  }

  #sample(first: number, last: number): void {
    // The layout of a cell, repeated here because only local constants are inlined.
    const countShift: typeof topicBits = 10
    const topicMask = 1023
    const {topics} = this
    const {tokens} = this.#corpus
    const counts = this.#counts
    const {bounds, cells, totals} = counts
    const draws = this.#random.many(last - first)
    const beta = this.#beta
    const smoothing = beta * counts.wordCount
    const inDocument = this.#inDocument.fill(this.#alpha)
    const factors = this.#factors
    let factorSum = 0

    for (let index = first; index < last; index++) inDocument[topics[index]!]!++

    for (let topic = 0; topic < factors.length; topic++) {
      factorSum += factors[topic] =
        inDocument[topic]! / (totals[topic]! + smoothing)
    }

    for (let index = first; index < last; index++) {
      const word = tokens[index]!
      const old = topics[index]!
      const start = bounds[2 * word]!
      const end = bounds[2 * word + 1]!
      const oldFactor = factors[old]!
      const ownFactor = (inDocument[old]! - 1) / (totals[old]! - 1 + smoothing)
      let sparse = 0
      let own = 0

      // With its factor at 0, the token's own topic drops out of both parts.
      factors[old] = 0

      for (let at = start; at < end; at++) {
        const cell = cells[at]!
        const topic = cell & topicMask
        sparse += (cell >> countShift) * factors[topic]!
        // Sets `own` with no branch to mispredict.
        own |= at & (((topic ^ old) - 1) >> 31)
      }

      const stay = ((cells[own]! >> countShift) - 1 + beta) * ownFactor
      const others = factorSum - oldFactor
      const total = stay + sparse + beta * others
      let rest = draws[index - first]! * total - stay

      if (rest < 0) {
        factors[old] = oldFactor
        continue
      }

      let next = 0
      let at = start

      if (rest < sparse) {
        // Counting the cells that the draw passes is faster than stopping at the right one.
        for (let each = start; each < end - 1; each++) {
          const cell = cells[each]!
          rest -= (cell >> countShift) * factors[cell & topicMask]!
          at += +(rest >= 0)
        }

        next = cells[at]! & topicMask
      } else {
        rest = (rest - sparse) / beta
        while (next < factors.length - 1 && (rest -= factors[next]!) >= 0)
          next++
      }

      counts.add(word, next, at)
      counts.remove(word, own)
      topics[index] = next
      inDocument[old]!--
      const nextFactor = ++inDocument[next]! / (totals[next]! + smoothing)
      factors[old] = ownFactor
      factorSum = others + ownFactor + nextFactor - factors[next]!
      factors[next] = nextFactor
    }
  }
}
