import {cuesOf} from '../languages/index.js'
import {
  concat,
  plainText,
  slice,
  tidy,
  type Block,
  type Role,
  type Splitter
} from '../prose/index.js'
import {capitalize} from './finish.js'

/** A sentence near the top of a page, with what stands around it. */
export interface Sentence {
  block: Block
  /** How many paragraphs come before it, how many sentences of its own, and how many sections since the first prose. */
  paragraph: number
  offset: number
  section: number
  endsParagraph: boolean
  /** The heading above it, unless that is the title. */
  heading: string
  /** Whether it is labelled or titled as the page's summary. */
  isSummary: boolean
  /** The roles of the blocks on both sides of its paragraph. */
  before: Role | undefined
  after: Role | undefined
  /** The items of the list, or the quote, that it leads in to. */
  items: Block[]
  /** Whether those are all of the list. */
  isListWhole: boolean
}

/** What is read of a page in order to describe it. */
export interface Opening {
  sentences: Sentence[]
  /** Whether they are prose, and not from lists or asides for want of it. */
  isProse: boolean
  blocks: Block[]
  /** Its headings, but for a first one of the first rank. */
  headings: string[]
  /** The text of each block. */
  texts: string[]
}

const maxSentences = 10
const maxItems = 9

/** How far from its first prose a page is read, in blocks and in characters. */
const maxBlocks = 40
const maxLength = 3000

/** A longer sentence is no sentence that anybody wrote. */
const longestSentence = 1000

const otherRoles = /^(?:listItem|quote|aside)$/

/** Read the first sentences of a page, and enough after them to know what it speaks of. */
export function openingOf(all: Iterable<Block>, split: Splitter): Opening {
  const blocks = firstBlocks(all)
  const start = blocks.findIndex(isText)
  const title = blocks
    .slice(0, start === -1 ? undefined : start)
    .find(({depth}) => depth === 1)
  const isTaken =
    start === -1 ? ({role}: Block) => otherRoles.test(role) : isText
  const sentences: Sentence[] = []
  const place = {paragraph: 0, section: 0, heading: ''}

  for (const [index, block] of blocks.entries()) {
    if (block.role === 'heading' && block !== title) {
      place.heading = block.text.slice(0, 200)
      if (place.paragraph > 0) place.section++
    }

    if (!isTaken(block) || sentences.length >= maxSentences) continue
    const [before, after] = [blocks[index - 1], blocks[index + 1]]
    const label =
      before?.role === 'heading' || before?.role === 'label' ? before.text : ''
    const own = sentencesIn(block, split, label)

    for (const [offset, sentence] of own.sentences.entries()) {
      const endsParagraph = offset === own.sentences.length - 1
      const items =
        endsParagraph && start !== -1 ? itemsAt(blocks, index + 1) : []
      sentences.push({
        ...place,
        block: sentence,
        offset,
        endsParagraph,
        isSummary: own.isSummary,
        before: before?.role,
        after: after?.role,
        items,
        isListWhole: endsList(blocks, index + 1 + items.length)
      })
    }

    place.paragraph++
  }

  return {
    sentences: sentences.slice(0, maxSentences),
    isProse: start !== -1,
    blocks,
    headings: blocks
      .filter((block) => block.role === 'heading' && block !== title)
      .map(({text}) => text.slice(0, 200)),
    texts: blocks
      .filter(({role}) => role === 'paragraph' || otherRoles.test(role))
      .map(({text}) => text.slice(0, maxLength))
  }
}

function isText({role, text}: Block): boolean {
  return role === 'paragraph' || (role === 'quote' && /^tl\W?dr/i.test(text))
}

/** Take the blocks that a description depends on. */
function firstBlocks(all: Iterable<Block>): Block[] {
  const blocks: Block[] = []
  let distance = 0
  let length = 0

  for (const block of all) {
    if (block.role === 'excerptEnd') continue
    if (distance > 0 || isText(block)) distance++
    if (distance > 0 || blocks.length < maxBlocks) blocks.push(block)
    if (distance > 0 && block.role !== 'code') length += block.text.length
    if (distance > maxBlocks || length > maxLength) break
  }

  return blocks
}

/** Split the start of a block into sentences, without a label such as `TL;DR:`. */
function sentencesIn(
  block: Block,
  split: Splitter,
  title: string
): {sentences: Block[]; isSummary: boolean} {
  const sentences: Block[] = []
  let isSummary = false

  for (const sentence of split(block)) {
    const {summary} = cuesOf(sentence.language)
    const label =
      sentences.length === 0 ? summary.exec(sentence.text)?.[0] : undefined
    const rest = tidy(
      slice(
        sentence,
        label?.length ?? 0,
        Math.min(sentence.text.length, longestSentence)
      )
    )
    isSummary ||= label !== undefined || summary.test(title)
    const last = sentences.at(-1)
    const point = Number(/^\((\d)\) /.exec(rest.text)?.[1])

    // Numbered points belong to the sentence that leads in to them.
    if (last?.text.includes(` (${point - 1}) `))
      sentences[sentences.length - 1] = {
        ...last,
        ...concat([last, plainText(' '), rest])
      }
    else if (
      rest.text !== '' &&
      sentences.push(label ? capitalize(rest) : rest) > maxSentences
    )
      break
  }

  return {sentences, isSummary}
}

/** An item that is only a link, a word or code has another role, and the list goes on after it. */
function endsList(blocks: Block[], index: number): boolean {
  const next = blocks[index]
  return next
    ? /^(?:heading|paragraph|rule)$/.test(next.role)
    : blocks.length < maxBlocks
}

function itemsAt(blocks: Block[], start: number): Block[] {
  const next = blocks.slice(start, start + maxItems + 1)
  const end = next.findIndex(
    ({role}) => role !== 'listItem' && role !== 'quote'
  )
  return next.slice(0, end === -1 ? undefined : end).map((block) => tidy(block))
}
