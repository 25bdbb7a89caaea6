import {termsOf, type Candidate, type Document} from '../document.js'
import type {SummarySettings} from '../options.js'
import {logWeightOf} from '../syntax/sentences.js'
import {tagSentence} from '../syntax/tagger.js'
import {textRank} from '../text-rank.js'
import {measureTerms, type Term} from './terms.js'

/** What the features know about the whole document. */
export interface Context {
  count: number
  /** The terms of each sentence. */
  terms: Term[][]
  titleTerms: Set<string>
  ranks: Float64Array
  logWeights: number[]
  /** The length of the document's TF-IDF vector. */
  norm: number
  /** The sentences that open the items of the document's main numbered list. */
  list: Set<Candidate>
}

/** The rank is one feature of many, so two digits of it are enough. */
const rankTolerance = 0.01

/** Measure a document. */
export function contextOf(
  {candidates, title, words}: Document,
  {title: givenTitle, tokenWeightFunction: weigh}: SummarySettings
): Context {
  const count = candidates.length
  const {terms, vocabulary} = measureTerms(candidates)
  const squares = vocabulary.reduce(
    (sum, {holders, idf}) => sum + (holders.length * idf) ** 2,
    0
  )
  const logWeights = candidates.map(({block}) =>
    weigh ? logWeightOf(tagSentence(block.text, 0), weigh) : 0
  )
  const ranks = textRank(
    candidates.map(({block, terms: keys}, index) => ({
      keys,
      length: block.text.length,
      logWeight: logWeights[index]!
    })),
    rankTolerance
  )
  const titleTerms = termsOf(givenTitle ?? title ?? '', words)

  return {
    count,
    terms,
    titleTerms,
    ranks,
    logWeights,
    norm: Math.sqrt(squares),
    list: mainList(candidates)
  }
}

/** A list that spans less of a document than this is a detail of it, such as steps to install. */
const leastListSpan = 0.3

function mainList(candidates: Candidate[]): Set<Candidate> {
  let best: number[] = []
  let run: number[] = []

  for (const [index, {forms}] of candidates.entries()) {
    if (forms.listItem === undefined) continue
    const previous = candidates[run.at(-1) ?? -1]?.forms.listItem ?? NaN
    // Lists count up or down.
    if (Math.abs(forms.listItem - previous) !== 1) run = []
    run.push(index)
    if (run.length > best.length) best = run
  }

  const span = best.length > 0 ? best.at(-1)! - best[0]! + 1 : 0
  return new Set(
    span >= leastListSpan * candidates.length
      ? best.map((index) => candidates[index]!)
      : []
  )
}
