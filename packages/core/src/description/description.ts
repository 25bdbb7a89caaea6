import {
  classify,
  positionOf,
  renderWithin,
  slice,
  splitterOf,
  type Block,
  type Prose
} from '../prose/index.js'
import type {Position} from 'unist'
import {candidatesOf, type Candidate, type Reason} from './candidates.js'
import {featuresOf} from './features.js'
import {chancesOf, confidenceOf, model} from './model.js'
import {openingOf, type Opening} from './opening.js'
import type {DescriptionSettings} from './options.js'
import {titleOf} from './title.js'
import {needOf} from './stands-alone.js'

/** A text that might describe a page. */
export interface Alternative {
  text: string
  /** The share of such descriptions that are good, from 0 to 1. */
  confidence: number
}

/** What is known of a description beside its text. */
export interface DescriptionDetails {
  /** Where it stands in the source. */
  position: Position | undefined
  /** Whether it had to be cut, and ends in an ellipsis. */
  truncated: boolean
  /** The share of such descriptions that are good, from 0 to 1. */
  confidence: number
  /** Whether its confidence is under a half, so that the page needs an author. */
  weak: boolean
  /** What is wrong with a weak one. */
  reason?: Reason
  /** Up to three runners-up, the best first. */
  alternatives: Alternative[]
}

/** The description of a document. */
export interface Description {
  text: string
  details: DescriptionDetails
  /** The sentences that it is made of, as the page has them. */
  sentences: string[]
  /** The confidence that the page's first sentence would have. */
  ofFirst: number
}

const maxAlternatives = 3

/** What is no prose was not among the sentences that the model learnt from. */
const notProseShare = 0.4

/** Find the description of a document, reading no more of it than that takes. */
export function findDescription(
  prose: Prose,
  settings: DescriptionSettings,
  blocks: Iterable<Block> = classify(prose, settings)
): Description | undefined {
  const opening = openingOf(blocks, splitterOf(prose, settings))
  if (opening.sentences.length === 0) return

  const {boilerplate} = settings
  const title = settings.title ?? titleOf(prose, opening.blocks)
  boilerplate?.note(
    title,
    opening.sentences.map(({block}) => block.text)
  )

  const chances = chancesOf(featuresOf(opening, title, model().rarities))
  const all = candidatesOf(opening.sentences, chances, settings)
  const own = all.filter(
    ({from}) => !from.some(({block}) => boilerplate?.has(block.text))
  )
  // A page with nothing but what the site repeats has that, with no confidence.
  const [best, ...others] = (own.length > 0 ? own : all).filter(
    ({from}, index, list) =>
      index === list.findIndex((each) => each.from[0] === from[0])
  )

  if (!best) return

  const show = ({block, chance}: Candidate) => ({
    ...renderWithin(block, settings),
    confidence:
      own.length > 0
        ? confidenceOf(opening.isProse ? chance : notProseShare * chance)
        : 0
  })
  const {confidence, end, text} = show(best)
  if (text === '') return
  const weak = isWeak(confidence)
  const isRepeated =
    own.length === 0 && boilerplate?.isAdded(best.from[0]!.block.text)

  return {
    text,
    sentences: best.from.map(({block}) => block.text),
    ofFirst: confidenceOf(opening.isProse ? chances[0]![0] : 0),
    details: {
      position: positionOf(prose, slice(best.block, 0, end)),
      truncated: end < best.block.text.length,
      confidence,
      weak,
      ...(weak && {reason: isRepeated ? 'repeated' : reasonOf(best, opening)}),
      alternatives: others
        .filter(({flaw}) => flaw !== 'unfinished')
        .slice(0, maxAlternatives)
        .map(show)
        .map(({confidence, text}) => ({text, confidence}))
    }
  }
}

/** Get the chance that each of some sentences from anywhere in a page makes no sense alone. */
export function chancesOfBad(
  prose: Prose,
  settings: DescriptionSettings,
  blocks: Block[],
  asked: Array<{block: Block; opensParagraph: boolean}>
): number[] {
  const opening = openingOf(blocks, splitterOf(prose, settings))
  const sentences = [...opening.sentences]
  const {paragraph = 0, section = 0} = sentences.at(-1) ?? {}
  const indexes = asked.map(({block, opensParagraph}) => {
    const index = sentences.findIndex((each) => each.block.text === block.text)
    const place = {
      paragraph,
      section,
      offset: Number(!opensParagraph),
      endsParagraph: false,
      heading: '',
      isSummary: false
    }
    return index === -1
      ? sentences.push({
          ...place,
          block,
          before: 'paragraph',
          after: 'paragraph',
          items: [],
          isListWhole: true
        }) - 1
      : index
  })
  const chances = chancesOf(
    featuresOf(
      {...opening, sentences},
      settings.title ?? titleOf(prose, opening.blocks),
      model().rarities
    )
  )
  return indexes.map((index) => chances[index]![1])
}

/** Keep a description only if it is as sure as the options ask. */
export function sureOf(
  found: Description | undefined,
  {minConfidence = 0}: DescriptionSettings
): Description | undefined {
  return found && found.details.confidence >= minConfidence ? found : undefined
}

/** Tell whether a description is more likely not to be good. */
export function isWeak(confidence: number): boolean {
  return confidence < 0.5
}

function reasonOf({block, flaw}: Candidate, {isProse}: Opening): Reason {
  if (!isProse) return 'not-prose'
  return flaw !== 'too-long' && needOf(block)
    ? 'dependent'
    : (flaw ?? 'off-topic')
}
