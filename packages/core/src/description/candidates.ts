import {cuesOf, substanceOf} from '../languages/index.js'
import {
  concat,
  isElsewhere,
  plainText,
  slice,
  type Block
} from '../prose/index.js'
import {shareMarked} from './features.js'
import {capitalize, finish} from './finish.js'
import type {Pair} from './model.js'
import type {Sentence} from './opening.js'
import {hasHole, needOf, wordsOf} from './stands-alone.js'
import {trim, type Bounds} from './trim.js'

/** Why a description needs an author. */
export type Reason =
  | 'repeated'
  | 'dependent'
  | 'not-prose'
  | 'off-topic'
  | 'too-long'
  | 'too-short'
  | 'unfinished'

/** One or two sentences that may describe a page. */
export interface Candidate {
  block: Block
  /** The sentences that it is made of. */
  from: Sentence[]
  /** The chance that it is good as it stands. */
  chance: number
  /** What it is chosen by. */
  worth: number
  flaw: Reason | undefined
}

/** A sentence in its best form, with what is still wrong with it. */
interface Form {
  block: Block
  isTrimmed: boolean
  flaw: Reason | undefined
}

/** A sentence with this share of the least length is long enough, where nothing longer does as well. */
const nearlyLong = 0.8

/** A sentence that has lost words is good this much less often than a whole one that looks as good. */
const trimmedShare = 0.95

/** A sentence that is good but for its form is no good description, and still keeps this share of its worth. */
const flawedWorth = 0.15

/** Under a later heading, what looks as good is more often a detail. */
const sectionCost = 0.1

/** It costs more where the page has one line under its title, which authors write to describe it. */
const taglineCost = 0.6

/** Junk costs more than dullness. */
const badCost = 1.3

/** What an author labels as the summary is too rare to be learnt. */
const summaryWorth = 1.2

/** A second sentence must add this much, and so must one that loses words, beside one that does not. */
const pairCost = 0.1
const trimCost = 0.02

/** On a page with little else, the model overrates a sentence that opens with a pronoun. */
const pronounShare = 0.4

/** What is no sentence reads worse than its words suggest. */
const brokenCost = 0.5

/** List what the sentences of an opening can give, the best first: by the chance of good less that of bad. */
export function candidatesOf(
  sentences: Sentence[],
  chances: Pair[],
  bounds: Bounds
): Candidate[] {
  const forms = sentences.map((each) =>
    hasHole(each.block) || isBeside(each) ? undefined : formOf(each, bounds)
  )

  const hasTagline =
    sentences[0]?.section === 0 &&
    sentences[1]?.section !== 0 &&
    forms[0] &&
    !forms[0].flaw

  function rate(
    form: Form,
    from: Sentence[],
    [good, bad]: Pair,
    cost: number
  ): Candidate {
    const size = substanceOf(form.block.text)
    const flaw =
      form.flaw ??
      (size < nearlyLong * bounds.minChars ? 'too-short' : undefined)
    const share =
      flaw === 'too-short' ? size / bounds.minChars : flaw ? flawedWorth : 1
    const detour =
      from[0]!.section === 0 ? 0 : hasTagline ? taglineCost : sectionCost
    const isSummary = from[0]!.isSummary && from[0]!.offset === 0
    const shortfall = !flaw && size < bounds.minChars ? 0.2 : 0
    return {
      block: form.block,
      from,
      flaw,
      chance:
        good *
        (form.isTrimmed ? trimmedShare : 1) *
        (flaw
          ? flawedWorth
          : cuesOf(form.block.language).pronoun.test(wordsOf(form.block))
            ? pronounShare
            : 1),
      worth:
        share * good -
        badCost * bad +
        (isSummary ? summaryWorth : -detour) -
        cost -
        shortfall -
        (form.isTrimmed ? trimCost : 0) -
        (flaw === 'dependent'
          ? 3 * brokenCost
          : flaw === 'unfinished'
            ? brokenCost
            : 0)
    }
  }

  return sentences
    .flatMap((sentence, index) => {
      const [form, next] = [forms[index], sentences[index + 1]]
      if (!form) return []
      const [good, bad] = chances[index]!
      const alone = rate(form, [sentence], [good, bad], 0)
      const pair = next && forms[index + 1] && pairOf(form, next, bounds)
      if (!pair) return alone

      // A sentence that is harmless alone may open a good one.
      const [nextGood, nextBad] = chances[index + 1]!
      return [
        alone,
        rate(
          pair,
          [sentence, next],
          [good + (1 - good - bad) * nextGood, bad],
          alone.flaw ? 0 : pairCost * (good + nextBad) ** 2
        )
      ]
    })
    .filter((each) => !isSignpost(each))
    .sort((a, b) => b.worth - a.worth)
}

function formOf(given: Sentence, bounds: Bounds): Form {
  const sentence = withoutFiller(given.block)
  const whole = finish({...given, block: sentence}, bounds.maxChars)
  const isLong = (whole ?? sentence).text.length > bounds.maxChars
  const trimmed = isLong && whole ? trim(whole, bounds) : undefined

  return {
    block: trimmed ?? whole ?? sentence,
    isTrimmed: Boolean(trimmed),
    flaw:
      isLong && !trimmed
        ? 'too-long'
        : !whole
          ? 'unfinished'
          : isFragment(sentence)
            ? 'dependent'
            : undefined
  }
}

/** A second sentence may lean on the first, but on nothing else. */
function pairOf(
  first: Form,
  second: Sentence,
  {maxChars, minChars}: Bounds
): Form | undefined {
  const adjoins = second.offset > 0 || second.before === 'paragraph'
  if (first.flaw || first.isTrimmed || !adjoins) return

  const space = /[。！？]$/.test(first.block.text) ? '' : ' '
  const room = maxChars - first.block.text.length - space.length
  const whole = finish(second, room)
  const tail =
    whole && trim(whole, {minChars: nearlyLong * minChars, maxChars: room})
  if (!tail || needOf(tail) === 'another') return

  return {
    block: {...first.block, ...concat([first.block, plainText(space), tail])},
    isTrimmed: tail !== whole,
    flaw: undefined
  }
}

/** A pointer elsewhere, a recap, code and raw TeX describe nothing. */
function isBeside({block}: Sentence): boolean {
  return (
    isElsewhere(block) ||
    /\\[a-zA-Z]{2,}[{_^\\]|\$[^$]*\\[a-z][^$]*\$|\\[([]|[_^]\{|[)\]'"\d];$|[{}]$/.test(
      wordsOf(block)
    )
  )
}

/** As in `See [all tags](…).`, which is worse than no description. */
function isSignpost({flaw, from}: Candidate): boolean {
  return flaw === 'too-short' && shareMarked(from[0]!, 'link') > 0.6
}

/** As in `Which is odd.` and `…and so on.`, which only go on with the sentence before. */
function isFragment({language, text}: Block): boolean {
  return (
    /^(?:\.{3}|…)/.test(text) ||
    (cuesOf(language).fragment.test(text) && !text.includes('?'))
  )
}

/** `However, tides rise.` is true without its first word, unlike `Otherwise, …` and `Or …`. */
function withoutFiller(sentence: Block): Block {
  const word = cuesOf(sentence.language).filler.exec(sentence.text)?.[0]
  return word ? capitalize(slice(sentence, word.length)) : sentence
}
