import {numberThat} from '@unified-topic/common'
import {needOf} from '@unified-topic/description'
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

/** Take the best sentences one by one, each discounted by what the others have said. */
export function select(
  scored: Scored[],
  {terms}: Context,
  length: number
): Scored[] {
  const left = new Set(scored.filter(({parts}) => parts.attributionScore === 0))
  const values = scored.map(({score}) => score)
  const said = new Set<Term>()
  const texts = new Set<string>()
  const chosen: Scored[] = []

  const taken = new Set<number>()
  const needs = new Map<Scored, ReturnType<typeof needOf>>()

  /** A sentence that leans on the one before it may follow that one. */
  function standsAlone(each: Scored): boolean {
    if (!needs.has(each)) needs.set(each, needIn(each))
    const need = needs.get(each)
    return (
      !need ||
      (need === 'before' && (each.index === 0 || taken.has(each.index - 1)))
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

    if (!best) break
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

/** The item of a list leans on that list, and a statement of the document's aim on nothing. */
function needIn({candidate, parts}: Scored): ReturnType<typeof needOf> {
  const need = parts.liScore > 0 ? undefined : needOf(candidate.block)
  return need === 'before' && candidate.statesAim ? undefined : need
}
