import {hasClosingStop} from '@unified-topic/core/prose'
import {countShared, type Candidate} from '../document.js'
import type {Scores} from '../types.js'
import type {Context} from './context.js'
import * as phrases from './phrases.js'
import {sizeOf, type Term} from './terms.js'

/** A measure of a sentence, which adds to one part of its score. */
export interface Feature {
  part: keyof Scores
  measure: (
    candidate: Candidate,
    index: number,
    context: Context
  ) => number | boolean
  /** Its weight where that is not fitted: the data has no markup, titles or credits to learn from. */
  weight?: number
}

/** What one word in common with a person's summary is worth. */
export const coverageWeight = 2

/** The features by name; `weights.ts` has the fitted weights. */
export const features: Record<string, Feature> = {
  tfidf: {
    part: 'tfidfScore',
    measure(_, index, {norm, terms}) {
      const own = terms[index]!
      const product = sum(own, ({holders, idf}) => holders.length * idf * idf)
      return (
        product && product / norm / Math.sqrt(sum(own, ({idf}) => idf * idf))
      )
    }
  },
  textRank: {
    part: 'textRankScore',
    measure: (_, index, {ranks}) => Math.min(3, ranks[index]!)
  },
  // The words that a person's summary would share, less a price for every word.
  coverage: {
    part: 'coverageScore',
    weight: coverageWeight,
    measure: ({forms, wordCount}, index, {terms}) =>
      sum(terms[index]!, (term) => term.salience) -
      0.14 * forms.tokenized.length -
      0.04 * (wordCount - forms.tokenized.length)
  },
  // The longer a text, the more its opening stands for it.
  early: {
    part: 'positionScore',
    measure: (_, index, {count}) => sizeOf(count) / (1 + index / 4)
  },
  opensParagraph: {
    part: 'positionScore',
    measure: ({opensBlock}) => opensBlock
  },
  aim: {part: 'cueScore', measure: ({statesAim}) => statesAim},
  finding: {
    part: 'cueScore',
    measure: ({block}) => phrases.finding.test(block.text)
  },
  dependent: {
    part: 'cueScore',
    weight: -0.3,
    measure: ({block}) => phrases.dependent.test(block.text)
  },
  personal: {
    part: 'cueScore',
    measure: ({block}) => /\b(?:I|me|my)\b/.test(block.text)
  },
  question: {part: 'cueScore', measure: ({block}) => /[?？]$/.test(block.text)},
  long: {
    part: 'lengthScore',
    measure: ({wordCount}) => Math.log(Math.max(1, wordCount / 22))
  },
  short: {
    part: 'lengthScore',
    measure: ({wordCount}) => Math.max(0, 1 - wordCount / 12)
  },
  title: {
    part: 'titleScore',
    weight: 2,
    measure: ({terms}, _, {titleTerms}) =>
      countShared(titleTerms, terms) / (titleTerms.size + 1)
  },
  opensSection: {
    part: 'nodeScore',
    weight: 0.5,
    measure: ({opensSection}) => opensSection
  },
  echoesHeading: {
    part: 'nodeScore',
    weight: 0.6,
    measure: ({headingTerms, terms}) =>
      countShared(headingTerms, terms) / (headingTerms.size + 1)
  },
  emphasis: {
    part: 'nodeScore',
    weight: 0.5,
    measure: ({block: {marks}}) =>
      marks.some(({type}) => type === 'strong') ||
      (marks.some(({type}) => type === 'emphasis') && 0.5)
  },
  numbered: {
    part: 'liScore',
    weight: 5,
    measure: (candidate, _, {list}) => list.has(candidate)
  },
  // A sentence that ends in a colon, or in nothing, leans on what follows.
  unfinished: {
    part: 'readabilityScore',
    weight: -2,
    measure: ({block}) => !hasClosingStop(block.text)
  },
  hardToRead: {
    part: 'readabilityScore',
    weight: -0.5,
    measure({forms, wordCount}) {
      // The automated readability index, a school grade; 20 is past university.
      const letters = forms.normalized.length - wordCount + 1
      const grade = (4.71 * letters) / wordCount + 0.5 * wordCount - 21.43
      return Math.min(3, Math.max(0, grade - 20) / 10)
    }
  },
  credit: {
    part: 'attributionScore',
    weight: -10,
    measure: ({block}) => phrases.isCredit(block.text)
  },
  tokenWeight: {
    part: 'weightScore',
    weight: 3,
    measure: (_, index, {logWeights}) => Math.asinh(logWeights[index]!)
  }
}

function sum(terms: Term[], valueOf: (term: Term) => number): number {
  let total = 0
  for (const term of terms) total += valueOf(term)
  return total
}
