import {numberThat} from '@unified-topic/core'
import type {Coherence} from './coherence.js'
import type {SummarySettings} from './options.js'
import type {Context} from './score/context.js'
import {coverageWeight} from './score/features.js'
import type {Scored} from './score/score.js'
import type {Term} from './score/terms.js'

/** At each of these counts of sentences, the default summary grows by one. */
const steps = [8, 15, 22, 30, 45, 70, 90]

/** The most that a numbered list raises the default to. */
const longestList = 25

/** The share of its worth that a term loses once it has been said. */
const redundancyDiscount = 0.7

/** Sentences that share this much of their terms say the same. */
const nearDuplicate = 0.7

/** A sentence that cannot be understood in the summary is taken only where no other is left. */
const danglingCost = 100

/** What it costs a sentence to be surely senseless alone. */
const badCost = 4

/** Work out how many sentences to take. */
export function lengthOf(
  {count, list}: Context,
  settings: SummarySettings
): number {
  const {maxNumSentences, minNumSentences, numSentences} = settings
  const usual = 3 + steps.filter((step) => count >= step).length
  const wanted =
    typeof numSentences === 'function'
      ? numSentences(count)
      : (numSentences ?? Math.max(usual, Math.min(longestList, list.size + 1)))

  numberThat('a number of at least 0', (value) => value >= 0)(
    wanted,
    'numSentences()'
  )
  return Math.min(
    maxNumSentences,
    Math.max(minNumSentences, Math.round(wanted))
  )
}

/** Take the best sentences one by one, each discounted by what the others have said; beyond the `least`, only those that can be understood. */
export function select(
  scored: Scored[],
  {terms}: Context,
  coherence: Coherence,
  length: number,
  least: number
): Scored[] {
  const {opening} = coherence
  const left = new Set(scored.filter(({parts}) => parts.attributionScore === 0))
  const values = scored.map(
    (each) => each.score - badCost * coherence.chanceOfBad(each)
  )
  const said = new Set<Term>()
  const texts = new Set<string>()
  const chosen: Scored[] = []

  const taken = new Set<number>()

  /** A sentence that leans on the one before it may follow that one. */
  function standsAlone(each: Scored): boolean {
    // Nothing comes before the page's description.
    if (opening && each.index < opening.index) return false
    const need = coherence.needOf(each)
    const follows = taken.has(each.index - 1)
    if (need === 'subject')
      return chosen.some(
        ({index}) =>
          index < each.index &&
          terms[each.index]!.filter((term) => terms[index]!.includes(term))
            .length >= (index === each.index - 1 ? 1 : 2)
      )
    return (
      !need ||
      (need === 'before' &&
        (follows || (each.index === 0 && coherence.chanceOfBad(each) === 0)))
    )
  }

  while (chosen.length < length && left.size > 0) {
    let best: Scored | undefined
    let bestValue = -Infinity

    for (const each of left) {
      if (texts.has(each.candidate.forms.normalized)) left.delete(each)
      if (!left.has(each) || values[each.index]! <= bestValue) continue
      const value = values[each.index]! - (standsAlone(each) ? 0 : danglingCost)
      if (value > bestValue) [best, bestValue] = [each, value]
    }

    if (opening && chosen.length === 0) best = opening
    if (!best || (chosen.length >= least && !standsAlone(best))) break
    taken.add(best.index)
    chosen.push(best)
    texts.add(best.candidate.forms.normalized)

    const own = terms[best.index]!
    const shared = new Map<number, number>()

    for (const term of own) {
      for (const index of term.holders) {
        shared.set(index, (shared.get(index) ?? 0) + 1)
        if (!said.has(term))
          values[index]! -= redundancyDiscount * coverageWeight * term.salience
      }

      said.add(term)
    }

    for (const [index, count] of shared) {
      const other = scored[index]!
      // The items of a list are often alike but for one word.
      if (other.parts.liScore > 0 && count < own.length) continue
      if (count >= nearDuplicate * Math.max(own.length, terms[index]!.length))
        left.delete(other)
    }
  }

  return chosen.sort((a, b) => a.index - b.index)
}
