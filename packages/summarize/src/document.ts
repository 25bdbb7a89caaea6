import {primaryLanguage} from '@unified-topic/core'
import {hasHole} from '@unified-topic/core/description'
import {
  classify,
  languageOf,
  slice,
  splitterOf,
  tidy,
  type Block,
  type Prose,
  type Role,
  type Settings
} from '@unified-topic/core/prose'
import {wordsOf, type Words} from '@unified-topic/core/languages/words'
import {withoutLabel} from './own-summary.js'
import {aim, isCredit} from './score/phrases.js'
import type {SentenceForms} from './types.js'

/** A sentence that may go into the summary. */
export interface Candidate {
  /** The sentence as a block, without its list number or dateline. */
  block: Block
  /** The sentence as written, or the one with the link whose preview this describes. */
  written: Block
  forms: SentenceForms
  wordCount: number
  /** Whether it says what the document sets out to do. */
  statesAim: boolean
  /** The distinct stems of its words, but for stop words. */
  terms: Set<string>
  /** The index of its block in the document. */
  blockIndex: number
  opensBlock: boolean
  /** Whether a quotation that an earlier sentence opened is still open. */
  inQuotation: boolean
  /** Whether it is the first after a heading. */
  opensSection: boolean
  /** The terms of the heading above it. */
  headingTerms: Set<string>
}

/** A document, ready to be scored. */
export interface Document {
  prose: Prose
  blocks: Block[]
  candidates: Candidate[]
  words: Words
  english: boolean
  /** The first heading, if it comes before the text. */
  title: string | undefined
  /** Whether it is too long for all of its text to be among the candidates. */
  isPartial: boolean
}

/** The first of these groups that has any text gives the candidates. */
const roleGroups: Role[][] = [
  ['paragraph', 'listItem', 'quote'],
  ['aside', 'table', 'label']
]

/** No more sentences or blocks than this are read, which is about twelve megabytes of prose. */
const maxSentences = 100_000

/** Beside its prose, only this many of a document's table rows, captions and the like count. */
const mostOthers = 10_000

const listNumber = /^(?:#(\d{1,3})[.:)]?|\(?(\d{1,3})(?:\.\)|[.)]))\s+/

/** As in `LONDON, England (Reuters) -- `. */
const dateline =
  /^(?:\p{Lu}[\p{L}.,' /-]{0,50})?\(\p{Lu}[\p{L}. ]{1,25}\) ?(?:--|[-–—]) ?/u

/** The place of a sentence that is not from the document. */
const nowhere = {
  blockIndex: -1,
  opensBlock: false,
  inQuotation: false,
  opensSection: false,
  headingTerms: new Set<string>()
}

/** Split a document into candidate sentences. */
export function readDocument(prose: Prose, reading: Settings): Document {
  const language = languageOf(prose, reading)
  const split = splitterOf(prose, reading)
  const words = wordsOf(language)
  const {blocks, dropped} = usefulAmong(classify(prose, reading))
  const roles =
    roleGroups.find((group) => blocks.some(({role}) => group.includes(role))) ??
    []
  const candidates: Candidate[] = []
  let title: string | undefined
  let headingTerms = new Set<string>()
  let opensSection = false

  for (const [blockIndex, block] of blocks.entries()) {
    const isHeading = block.role === 'heading'
    // The headings of a numbered list are its items.
    const counts = isHeading
      ? listNumber.test(block.text)
      : roles.includes(block.role) ||
        (block.role === 'caption' && isCredit(block.text))

    if (counts) {
      let opensBlock = true
      let inQuotation = false

      for (const sentence of split(block)) {
        if (candidates.length >= maxSentences) break
        const place = {
          blockIndex,
          opensBlock,
          inQuotation,
          opensSection,
          headingTerms
        }
        if ((sentence.text.match(/["“”]/g)?.length ?? 0) % 2 === 1)
          inQuotation = !inQuotation
        const candidate = toCandidate(
          withoutLabel(tidy(sentence)),
          words,
          place
        )
        if (candidate.wordCount === 0 || hasHole(sentence)) continue
        candidates.push(candidate)
        opensBlock = opensSection = false
      }
    } else if (isHeading) {
      if (candidates.length === 0) title ??= tidy(block).text
      headingTerms = termsOf(block.text, words)
      opensSection = true
    }
  }

  return {
    prose,
    blocks,
    candidates,
    words,
    english: (primaryLanguage(language) ?? 'en') === 'en',
    isPartial:
      Math.max(candidates.length, blocks.length) >= maxSentences ||
      (dropped && roles !== roleGroups[0]),
    title
  }
}

/** Keep the blocks that a summary or its pictures can come from. */
function usefulAmong(blocks: Iterable<Block>): {
  blocks: Block[]
  dropped: boolean
} {
  const kept: Block[] = []
  let others = 0

  for (const block of blocks) {
    const isText =
      block.role === 'heading' || roleGroups[0]!.includes(block.role)
    if (!isText && others++ >= mostOthers) continue
    if (kept.push(block) >= maxSentences) break
  }

  return {blocks: kept, dropped: others > mostOthers}
}

/** Analyze one sentence. */
export function toCandidate(
  written: Block,
  {isStopWord, split, stem}: Words,
  place = nowhere
): Candidate {
  const number = listNumber.exec(written.text)
  const prefix =
    number ?? (written.text.includes('(') ? dateline.exec(written.text) : null)
  const block = slice(written, prefix?.[0].length ?? 0)
  const all = split(block.text)
  const tokenized = all.filter((word) => !isStopWord(word))
  const listItem = number
    ? Number(number[1] ?? number[2])
    : place.opensBlock
      ? block.ordinal
      : undefined
  const forms: SentenceForms = {
    original: written.text,
    actual: block.text,
    normalized: all.join(' '),
    tokenized
  }
  if (listItem !== undefined) forms.listItem = listItem

  return {
    block,
    written,
    forms,
    wordCount: all.length,
    statesAim: aim.test(block.text),
    terms: new Set(tokenized.map(stem)),
    blockIndex: place.blockIndex,
    opensBlock: place.opensBlock,
    inQuotation: place.inQuotation,
    opensSection: place.opensSection,
    headingTerms: place.headingTerms
  }
}

/** Get the distinct stems of a text, but for stop words. */
export function termsOf(
  text: string,
  {isStopWord, split, stem}: Words
): Set<string> {
  return new Set(
    split(text)
      .filter((word) => !isStopWord(word))
      .map(stem)
  )
}

/** Count the terms that two sets share. */
export function countShared(a: Set<string>, b: Set<string>): number {
  let count = 0
  for (const term of a) if (b.has(term)) count++
  return count
}
