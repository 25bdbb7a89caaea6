import type {Candidate} from '../document.js'

import {weights} from './weights.js'

/** How a term is spread over a document. */
export interface Term {
  stem: string
  /** The indices of the sentences that hold it. */
  holders: number[]
  /** Its sentences, each counted for less the later it stands. */
  earlyCount: number
  /** Whether it is in a sentence that states the document's aim. */
  inAim: boolean
  idf: number
  /** The chance that a person's summary would use it. */
  salience: number
}

/** The measures of a term; `size` runs from 0 for a short document to 1 for a long one. */
export const termFeatures: Record<
  string,
  (term: Term, size: number) => number
> = {
  base: () => 1,
  size: (_, size) => size,
  count: ({holders}) => Math.log(holders.length),
  lateness: ({holders}) => Math.log(1 + holders[0]!),
  latenessBySize: ({holders}, size) => size * Math.log(1 + holders[0]!),
  earlyCount: ({earlyCount}) => Math.log(earlyCount),
  earlyCountBySize: ({earlyCount}, size) => size * Math.log(earlyCount),
  inAim: ({inAim}) => Number(inAim)
}

const weighted = Object.entries(termFeatures).map(([name, measure]) => ({
  measure,
  weight: weights.terms[name] ?? 0
}))

/** Tell how long a document is, from 0 to 1. */
export function sizeOf(sentenceCount: number): number {
  return Math.min(1, sentenceCount / 25)
}

/** Find a document's terms, and those of each of its sentences. */
export function measureTerms(candidates: Candidate[]): {
  vocabulary: Term[]
  terms: Term[][]
} {
  const byStem = new Map<string, Term>()

  const terms = candidates.map((candidate, index) => {
    const own: Term[] = []

    for (const stem of candidate.terms) {
      let term = byStem.get(stem)
      if (!term)
        byStem.set(
          stem,
          (term = {
            stem,
            holders: [],
            earlyCount: 0,
            inAim: false,
            idf: 0,
            salience: 0
          })
        )
      term.holders.push(index)
      term.earlyCount += 1 / (1 + index / 3)
      term.inAim ||= candidate.statesAim
      own.push(term)
    }

    return own
  })

  const vocabulary = [...byStem.values()]
  const size = sizeOf(candidates.length)

  for (const term of vocabulary) {
    let logit = 0
    for (const {measure, weight} of weighted)
      logit += weight * measure(term, size)
    term.salience = 1 / (1 + Math.exp(-logit))
    term.idf = Math.log(1 + candidates.length / term.holders.length)
  }

  return {vocabulary, terms}
}
