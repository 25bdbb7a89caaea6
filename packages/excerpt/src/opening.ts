import {
  plainText,
  renderWithin,
  type Block,
  type Role,
  type Splitter
} from '@unified-topic/prose'
import type {ExcerptSettings} from './options.js'

/** The blocks of an excerpt. */
export interface Opening {
  /** How many characters of each block it takes. */
  taken: Map<Block, number>
  /** Whether the author's marker ends it, so that it takes pictures and code too. */
  marked: boolean
  /** The block that is cut inside a sentence, if one is. */
  cut?: Block
}

const textRoles = new Set<Role>(['listItem', 'paragraph', 'quote'])

/** Blocks are this many characters apart in the text. */
const gap = 2

/** Find the excerpt among blocks: from the topic's to the marker, or else to the last sentence end that fits. */
export function findOpening(
  blocks: Block[],
  split: Splitter,
  settings: ExcerptSettings
): Opening {
  const prose = blocks.findIndex(({role}) => role === 'paragraph')
  const first =
    prose === -1 ? blocks.findIndex(({role}) => textRoles.has(role)) : prose
  const body = first === -1 ? [] : blocks.slice(first)
  const marker = body.findIndex(({role}) => role === 'excerptEnd')

  if (marker !== -1) {
    return {
      taken: new Map(
        body.slice(0, marker).map((block) => [block, block.text.length])
      ),
      marked: true
    }
  }

  const ends = sentenceEnds(body, split, settings)
  // A lead-in is no end, without what it leads to.
  while (
    ends.length > 1 &&
    /[:：]/.test(ends.at(-1)![0].text[ends.at(-1)![1] - 1]!)
  )
    ends.pop()
  if (ends.length > 0 || !body[0] || settings.sentenceCount === 0)
    return {taken: new Map(ends), marked: false}

  const {end} = renderWithin(plainText(body[0].text), settings)
  return {
    taken: new Map(end > 0 ? [[body[0], end]] : []),
    marked: false,
    cut: body[0]
  }
}

/** Tell whether an opening leaves any of the prose after it. */
export function leavesProse(blocks: Block[], {taken}: Opening): boolean {
  const first = blocks.findIndex((block) => taken.has(block))
  return blocks.some(
    (block, index) =>
      index >= first &&
      textRoles.has(block.role) &&
      (taken.get(block) ?? 0) < block.text.length
  )
}

function sentenceEnds(
  blocks: Block[],
  split: Splitter,
  {maxChars, sentenceCount}: ExcerptSettings
): Array<[Block, number]> {
  const ends: Array<[Block, number]> = []
  let length = -gap

  for (const block of blocks) {
    if (!textRoles.has(block.role)) continue
    let end = 0
    length += gap

    for (const {text} of split(block)) {
      const next = block.text.indexOf(text, end) + text.length
      length += block.text
        .slice(end, next)
        .replaceAll(/[ \t\r\n]+/g, ' ').length
      if (length > maxChars || ends.length >= sentenceCount) return ends
      ends.push([block, (end = next)])
    }
  }

  return ends
}
