import type {Member} from './member.js'
import type {Counts} from './terms.js'

/** A page that is like another, by its index. */
export interface Match {
  index: number
  score: number
}

/** A match, with the part of its score that the two texts decide. */
export interface Neighbour extends Match {
  cosine: number
}

/** A page's terms, the most telling first, with weights of length 1. */
interface Vector {
  terms: Int32Array
  weights: Float32Array
}

/** These bound the work for one page, so that time grows as the site does. */
const keyTerms = 40
const longestPosting = 80
const compared = 40

/** The share of a score that comes from how much a page speaks of the other's title. */
const titleShare = 1 / 3

/** These powers temper a term's count and its rarity. */
const countPower = 0.6
const rarityPower = 0.8

/** The pages of one language by TF-IDF, with an index that finds like ones. */
export class Space {
  readonly #vectors: Vector[]
  readonly #titles: Vector[]
  readonly #postings = new Map<number, Match[]>()
  readonly #dense: Float32Array
  readonly #sums: Float64Array

  constructor(members: Member[], termCount: number) {
    const frequencies = new Int32Array(termCount)
    for (const {counts} of members)
      for (const term of counts.terms) frequencies[term]!++

    this.#vectors = members.map(({counts}) =>
      vectorOf(counts, frequencies, members.length)
    )
    this.#titles = members.map(({title}) => {
      const terms = Int32Array.from(new Set(title)).filter(
        (term) => term !== -1
      )
      return vectorOf(
        {terms, amounts: new Float32Array(terms.length).fill(1)},
        frequencies,
        members.length
      )
    })
    this.#dense = new Float32Array(termCount)
    this.#sums = new Float64Array(members.length)
  }

  /** Choose the pages that can be found. */
  among(isTarget: (index: number) => boolean): this {
    this.#postings.clear()

    for (const [index, {terms, weights}] of this.#vectors.entries()) {
      if (!isTarget(index)) continue

      for (const [rank, term] of terms.subarray(0, 3 * keyTerms).entries()) {
        const match = {index, score: weights[rank]!}
        if (this.#postings.get(term)?.push(match) === undefined)
          this.#postings.set(term, [match])
      }
    }

    for (const list of this.#postings.values())
      list.sort(byScore).splice(longestPosting)
    return this
  }

  /** Find the pages most like one, the best first; those in `also` are compared in any case. */
  near(self: number, also: number[] = []): Neighbour[] {
    const {terms, weights} = this.#vectors[self]!
    const dense = this.#dense
    const candidates = new Set([...this.#candidates(self), ...also])
    candidates.delete(self)

    terms.forEach((term, rank) => (dense[term] = weights[rank]!))

    const matches = Array.from(candidates, (index) => {
      const cosine = product(this.#vectors[index]!, dense)
      return {
        index,
        cosine,
        score:
          (1 - titleShare) * cosine +
          titleShare * product(this.#titles[index]!, dense)
      }
    })

    for (const term of terms) dense[term] = 0
    return matches.sort(byScore)
  }

  #candidates(self: number): number[] {
    const {terms, weights} = this.#vectors[self]!
    const sums = this.#sums
    const touched: number[] = []

    for (let rank = 0; rank < Math.min(keyTerms, terms.length); rank++) {
      for (const {index, score} of this.#postings.get(terms[rank]!) ?? []) {
        if (sums[index] === 0) touched.push(index)
        sums[index]! += score * weights[rank]!
      }
    }

    const least =
      new Float64Array(touched.map((index) => sums[index]!))
        .sort()
        .at(-compared) ?? 0
    const best = touched
      .filter((index) => sums[index]! >= least)
      .slice(0, 2 * compared)
    for (const index of touched) sums[index] = 0
    return best
  }
}

/** Order matches by falling score, and equal ones by their index. */
export function byScore(a: Match, b: Match): number {
  return b.score - a.score || a.index - b.index
}

/** Get the inverse document frequency, smoothed so that a site of two pages has words in common too. */
export function rarity(frequency: number, size: number): number {
  return Math.log((size + 3) / (frequency + 1))
}

function product({terms, weights}: Vector, dense: Float32Array): number {
  let sum = 0
  for (let rank = 0; rank < terms.length; rank++)
    sum += weights[rank]! * dense[terms[rank]!]!
  return sum
}

function vectorOf(
  {amounts, terms}: Counts,
  frequencies: Int32Array,
  size: number
): Vector {
  const weights = amounts.map(
    (amount, index) =>
      amount ** countPower *
      rarity(frequencies[terms[index]!]!, size) ** rarityPower
  )
  const length = Math.sqrt(
    weights.reduce((sum, weight) => sum + weight * weight, 0)
  )
  // A term of one page alone ties it to no other.
  const order = [...terms.keys()]
    .filter((index) => frequencies[terms[index]!]! > 1)
    .sort((a, b) => weights[b]! - weights[a]!)

  return {
    terms: Int32Array.from(order.map((index) => terms[index]!)),
    weights: Float32Array.from(order.map((index) => weights[index]! / length))
  }
}
