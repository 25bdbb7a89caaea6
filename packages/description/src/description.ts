import {fieldIn} from '@unified-topic/page'
import {
  classify,
  fieldsOf,
  positionOf,
  renderWithin,
  slice,
  splitterOf,
  type Block,
  type Prose
} from '@unified-topic/prose'
import type {Position} from 'unist'
import {candidatesIn, type Candidate, type Reason} from './candidates.js'
import {
  hopeAfter,
  isBesideThePoint,
  isTelling,
  merits,
  scoreOf,
  type Judged,
  type Weights
} from './merits.js'
import {passageOf, passagesOf, type Passage, type Seen} from './opening.js'
import type {DescriptionSettings} from './options.js'
import {subjectOf} from './subject.js'

/** What is known of a description beside its text. */
export interface DescriptionDetails {
  /** Where it stands in the source. */
  position: Position | undefined
  /** Whether it had to be cut, and ends in an ellipsis. */
  truncated: boolean
  /** Whether the page has nothing good, and needs an author. */
  weak: boolean
  /** What is wrong with a weak one. */
  reason?: Reason
}

/** The description of a document. */
export interface Description extends DescriptionDetails {
  text: string
}

/** With these shares of the title's words, a sentence touches on the subject, or leaves no doubt of it. */
const enoughSubject = 0.4
const wholeSubject = 0.75

/** Find the description of a document, reading no more of it than that takes. */
export function findDescription(
  prose: Prose,
  settings: DescriptionSettings,
  blocks: Iterable<Block> = classify(prose, settings)
): Description | undefined {
  const best = bestOf(judgedIn(prose, settings, blocks))
  if (!best) return

  const {end, text} = renderWithin(best.block, settings)
  if (text === '') return

  const isAside = isBesideThePoint(best) && best.subject < enoughSubject
  const reason = best.flaws[0] ?? (isAside ? 'off-topic' : undefined)
  const position = positionOf(prose, slice(best.block, 0, end))
  return {
    text,
    position,
    truncated: end < best.block.text.length,
    weak: reason !== undefined,
    ...(reason && {reason})
  }
}

/** Take the topic sentence if it is good, and else the candidate with the best score. */
export function bestOf(
  candidates: Iterable<Judged>,
  weights?: Weights
): Judged | undefined {
  let best: Judged | undefined
  let bestScore = -Infinity

  for (const candidate of candidates) {
    const {flaws, index, subject} = candidate
    if (
      index === 0 &&
      flaws.length === 0 &&
      !isBesideThePoint(candidate) &&
      (subject >= wholeSubject || isTelling(candidate))
    )
      return candidate

    const score = scoreOf(candidate, weights)
    if (score > bestScore) [best, bestScore] = [candidate, score]
    if (candidate.endsPassage && bestScore >= hopeAfter(candidate, weights))
      break
  }

  return best
}

/** List the candidates of a page's prose, or of its lists and asides if it has none. */
export function* judgedIn(
  prose: Prose,
  settings: DescriptionSettings,
  blocks: Iterable<Block>
): Generator<Judged> {
  const split = splitterOf(prose, settings)
  const seen: Seen = {heading: undefined, others: []}
  let subjectIn: ReturnType<typeof subjectOf>
  let previous: Candidate | undefined
  let index = 0

  function judge(passage: Passage, flaws: Reason[]): Judged[] {
    const all: Judged[] = []
    if (index === 0) {
      const title =
        settings.title ??
        fieldIn(fieldsOf(prose), ['title']) ??
        seen.heading ??
        prose.title
      subjectIn = subjectOf(title ?? '', passage.sentences[0]?.language)
    }

    const last = index + passage.sentences.length - 1

    for (const candidate of candidatesIn(passage, index, settings, previous)) {
      // With no title to go by, nothing speaks against the topic sentence.
      const judged = {
        ...candidate,
        flaws: [...flaws, ...candidate.flaws],
        subject:
          subjectIn?.(candidate.block.text) ??
          Number(
            candidate.index === 0 &&
              !isBesideThePoint({...candidate, subject: 0})
          )
      }
      previous = candidate.index === last ? candidate : undefined
      // A short pointer to another page is all the text that a list of posts has.
      if (!(merits.isSignpost(judged) && candidate.flaws.includes('too-short')))
        all.push(judged)
    }

    index = last + 1
    if (all.length > 0) all.at(-1)!.endsPassage = true
    return all
  }

  for (const passage of passagesOf(blocks, split, seen))
    yield* judge(passage, [])
  if (index > 0) return
  for (const block of seen.others)
    yield* judge(passageOf(block, split), ['not-prose'])
}
