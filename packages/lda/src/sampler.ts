import type {Corpus} from './corpus.js'
import type {Settings} from './options.js'
import type {Random} from './random.js'
import {WordTopics} from './word-topics.js'

// The layout of a cell, as literals: imported constants slow the inner loop.
const topicMask = 1023
const countShift = 10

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
    const {topics} = this
    const {tokens} = this.#corpus
    const counts = this.#counts
    const {bounds, cells, totals} = counts
    const random = this.#random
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
        const topic = cells[at]! & topicMask
        sparse += (cells[at]! >> countShift) * factors[topic]!
        // Sets `own` with no branch to mispredict.
        own |= at & (((topic ^ old) - 1) >> 31)
      }

      const stay = ((cells[own]! >> countShift) - 1 + beta) * ownFactor
      const others = factorSum - oldFactor
      let rest = random.next() * (stay + sparse + beta * others) - stay
      let next = old

      if (rest >= sparse) {
        rest = (rest - sparse) / beta

        for (let topic = 0; topic < factors.length && rest >= 0; topic++) {
          rest -= factors[topic]!
          next = topic
        }
      } else {
        for (let at = start; at < end && rest >= 0; at++) {
          next = cells[at]! & topicMask
          rest -= (cells[at]! >> countShift) * factors[next]!
        }
      }

      if (next === old) {
        factors[old] = oldFactor
        continue
      }

      counts.remove(word, own)
      counts.add(word, next)
      topics[index] = next
      inDocument[old]!--
      const nextFactor = ++inDocument[next]! / (totals[next]! + smoothing)
      factorSum = others + ownFactor + nextFactor - factors[next]!
      factors[old] = ownFactor
      factors[next] = nextFactor
    }
  }
}
