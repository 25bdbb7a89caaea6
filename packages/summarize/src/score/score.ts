import type {Candidate} from '../document.js'
import type {Scores} from '../types.js'
import type {Context} from './context.js'
import {features} from './features.js'
import {weights} from './weights.js'

/** A candidate with its score. */
export interface Scored {
  candidate: Candidate
  index: number
  parts: Scores
  score: number
}

const weighted = Object.entries(features).map(
  ([name, {measure, part, weight}]) => ({
    measure,
    part,
    weight: weight ?? weights.sentences[name] ?? 0
  })
)

/** Make the scores of a sentence that has none. */
export function noScores(): Scores {
  return {
    tfidfScore: 0,
    textRankScore: 0,
    coverageScore: 0,
    positionScore: 0,
    titleScore: 0,
    nodeScore: 0,
    liScore: 0,
    cueScore: 0,
    lengthScore: 0,
    readabilityScore: 0,
    attributionScore: 0,
    weightScore: 0
  }
}

/** Score each candidate by the weighted sum of its features. */
export function scoreAll(candidates: Candidate[], context: Context): Scored[] {
  return candidates.map((candidate, index) => {
    const parts = noScores()
    let score = 0

    for (const {measure, part, weight} of weighted) {
      const value = weight * Number(measure(candidate, index, context))
      parts[part] += value
      score += value
    }

    return {candidate, index, parts, score}
  })
}
