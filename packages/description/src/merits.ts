import {cuesOf, phrases} from '@unified-topic/languages'
import type {Candidate, Reason} from './candidates.js'
import {weights} from './weights.js'

/** A candidate, with the share of the title's words that it has. */
export interface Judged extends Candidate {
  subject: number
  /** Whether the next candidate takes reading on. */
  endsPassage?: boolean
}

/** What each flaw costs; a flawless candidate wins unless it is far down and beside the point. */
const costs: Record<Reason, number> = {
  dependent: 9,
  'not-prose': 0,
  'off-topic': 0,
  'too-long': 8.5,
  'too-short': 10,
  unfinished: 12
}

/** What speaks for a candidate or against it; `weights.ts` says how much. */
export const merits = {
  isTopic: ({index}) => index === 0,
  distance: ({index}) => Math.log(1 + index),
  laterSections: ({passage}) => Math.min(3, passage.section),
  opensPassage: ({opensPassage}) => opensPassage,
  // Far down a page, every detail has the title's words.
  namesSubject: ({index, subject}) => subject * Math.min(1, 1.2 - index / 25),
  missesSubject: ({subject}) => subject === 0,
  statesAim: ({block, words}) => cuesOf(block.language).aim.test(words),
  // The subject stands early in a definition.
  defines: ({block, subject, words}) =>
    subject > 0 && cuesOf(block.language).definition.test(words.slice(0, 70)),
  isSummary: ({opensPassage, passage}) => passage.isSummary && opensPassage,
  // A step or a condition is a detail, however many of the title's words it has.
  instructs: ({block, index, words}) =>
    index > 0 && cuesOf(block.language).step.test(words),
  chats: ({block, words}) =>
    cuesOf(block.language).chatter.test(words) || phrases.greeting.test(words),
  asks: ({words}) => /[?？]/.test(words),
  quotes: ({words}) => /^["“„«「][^"”“»」]{40}/.test(words),
  isSignpost: ({block, words}) =>
    block.marks.some(({type}) => type === 'link') &&
    cuesOf(block.language).signpost.test(words),
  // Addresses, formulas and runs of signs read badly in a list of results.
  isCluttered: ({block}) =>
    /https?:\/\/|[!-~]{45}|[{}|\\`]|\]\(|\*\*/.test(block.text),
  isEdited: ({edited}) => edited,
  isPair: ({isPair}) => Boolean(isPair),
  fullness: ({block}) => Math.min(1, block.text.length / 160)
} satisfies Record<string, (candidate: Judged) => boolean | number>

/** A weight for each merit. */
export type Weights = Record<keyof typeof merits, number>

const names = Object.keys(merits) as Array<keyof Weights>

/** Score a candidate; the highest describes the page. */
export function scoreOf(candidate: Judged, given: Weights = weights): number {
  let score = 0
  for (const name of names)
    score += given[name] * Number(merits[name](candidate))
  for (const flaw of candidate.flaws) score -= costs[flaw]
  return score
}

/** Few sentences earn more than this before their distance is counted. */
const highHope = 6

/** Get the score that makes it not worth reading on after a candidate. */
export function hopeAfter(candidate: Judged, given: Weights = weights): number {
  return (
    highHope +
    given.distance * Math.log(2 + candidate.index) +
    given.laterSections * merits.laterSections(candidate)
  )
}

/** Tell whether a candidate talks to the reader, and not about the subject. */
export function isBesideThePoint(candidate: Judged): boolean {
  const {asks, chats, isSignpost, quotes, statesAim} = merits
  return (
    !statesAim(candidate) &&
    [chats, asks, isSignpost, quotes].some((test) => test(candidate))
  )
}

/** Tell whether a candidate says what its page sets out to do, sums it up, or defines its subject. */
export function isTelling(candidate: Judged): boolean {
  return [merits.statesAim, merits.isSummary, merits.defines].some((test) =>
    test(candidate)
  )
}
