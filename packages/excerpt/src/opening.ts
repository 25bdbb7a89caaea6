import {
  hasClosingStop,
  isBylineBlock,
  plainText,
  renderWithin,
  type Block,
  type Splitter
} from '@unified-topic/core/prose'
import type {Element} from 'hast'
import {toText} from 'hast-util-to-text'
import type {ExcerptSettings} from './options.js'

/** Where an excerpt ends: after so many characters of a block, and its pictures up to there. */
export interface End {
  block: Block
  length: number
  /** Whether that is inside a sentence. */
  isCut?: boolean
}

/** A function that gives the elements which are kept whole in a block. */
export type WholesIn = (block: Block) => Element[]

const proseRoles = /^(?:listItem|paragraph|quote)$/
const badge =
  /badge|shields\.io|travis-ci|\/(?:status|coverage)\b.*\.svg|\.svg\?branch=/i

/** Blocks are this many characters apart in the text. */
const gap = 2

/** Find the title, the badges and the bylines above a page's prose, which are its layout's to show. */
export function furnitureIn(blocks: Block[], wholesIn: WholesIn): Set<Block> {
  const prose = blocks.findIndex(({role}) => role === 'paragraph')
  const above = blocks.slice(0, prose === -1 ? 10 : prose)
  const title = above.find(({depth, role}) => role === 'heading' && depth === 1)
  const isBadgeRow = (block: Block) =>
    block.role === 'caption' &&
    wholesIn(block).length > 0 &&
    wholesIn(block).every(({properties}) => badge.test(String(properties.src)))

  return new Set(
    above.filter(
      (block) =>
        block === title ||
        isBadgeRow(block) ||
        (/^(?:label|caption)$/.test(block.role) && isBylineBlock(block))
    )
  )
}

/** Find the end of the excerpt: the author's marker, or else the last end of a sentence or block that fits. */
export function findEnd(
  blocks: Block[],
  split: Splitter,
  settings: ExcerptSettings,
  wholesIn: WholesIn
): End | undefined {
  const marker = blocks.findIndex(
    ({role}, index) => role === 'excerptEnd' && index > 0
  )
  if (marker !== -1) return endOf(blocks[marker - 1]!)

  const ends: End[] = []
  let [size, sentences] = [-gap, 0]

  for (const [index, block] of blocks.entries()) {
    const isWhole = /^(?:heading|table)$/.test(block.role) || block.text === ''
    const parts = isWhole
      ? [block.text]
      : Array.from(split(block), ({text}) => text)
    let length = 0
    const room = roomIn(block, settings.maxChars - size - gap, wholesIn)
    size += gap + sizeOf(wholesIn(block))

    for (const part of parts) {
      const next = block.text.indexOf(part, length) + part.length
      size += block.text
        .slice(length, next)
        .replaceAll(/[ \t\r\n]+/g, ' ').length
      const isProse = proseRoles.test(block.role)
      // What a lead-in points at belongs to its sentence.
      const isFull =
        sentences >= settings.sentenceCount &&
        (isProse || !ends.at(-1) || !leadsOn(ends.at(-1)!))
      if (size > settings.maxChars || isFull)
        return lastGood(ends, blocks.slice(index), split, {
          ...settings,
          maxChars: room
        })
      sentences += Number(isProse)
      if (block.role !== 'table' || blocks[index + 1]?.role !== 'table')
        ends.push({block, length: (length = next)})
    }
  }

  return ends.at(-1)
}

/** Step back from a heading or a lead-in, which is no end without what follows. */
function lastGood(
  ends: End[],
  [next, ...later]: Block[],
  split: Splitter,
  settings: ExcerptSettings
): End | undefined {
  const good = ends.findLast((end) => !leadsOn(end) && !opensCard(end, next!))
  const hasWords =
    good &&
    ends.slice(0, ends.indexOf(good) + 1).some(({block}) => block.text !== '')
  const last = ends.at(-1)
  if (hasWords || settings.sentenceCount === 0) return good
  const isAtomic = next!.role === 'table' || next!.text === ''

  // The only words lead in to what does not fit, which is kept rather than nothing.
  if (last && leadsOn(last) && last.block.role !== 'heading') {
    if (last.block === next) return last
    const lastRow = [next!, ...later].find(
      (_, index, all) => all[index + 1]?.role !== 'table'
    )!
    return isAtomic
      ? endOf(next!.role === 'table' ? lastRow : next!)
      : {block: next!, length: [...split(next!)][0]!.text.length}
  }

  if (isAtomic) return good
  const {end} = renderWithin(plainText(next!.text), settings)
  const around = next!.marks.find(
    ({start, type, end: after}) =>
      type === 'code' && start < end && end < after && start > 0
  )
  const length = next!.text.slice(0, around?.start ?? end).trimEnd().length
  return length > 0
    ? {block: next!, length, isCut: length < next!.text.length}
    : good
}

/** Count the characters of a block's own text that fit, beside what it keeps whole. */
function roomIn(block: Block, left: number, wholesIn: WholesIn): number {
  let room = Math.max(0, left)

  for (const mark of block.marks)
    if (mark.start < room)
      room = Math.max(
        mark.start,
        room - sizeOf(wholesIn({...block, marks: [mark]}))
      )

  return room
}

function sizeOf(wholes: Element[]): number {
  return wholes.reduce((sum, each) => sum + toText(each).length + 1, 0)
}

/** The picture of a card says nothing without the words of its link. */
function opensCard({block}: End, next: Block): boolean {
  const linkOf = ({marks}: Block) =>
    marks.find(({start, type}) => type === 'link' && start === 0)?.url
  return (
    block.text === '' &&
    linkOf(block) !== undefined &&
    linkOf(block) === linkOf(next)
  )
}

function leadsOn({block, length}: End): boolean {
  const text = block.text.slice(Math.max(0, length - 40), length)
  return (
    block.role === 'heading' || (!hasClosingStop(text) && /[:：]$/.test(text))
  )
}

function endOf(block: Block): End {
  return {block, length: block.text.length}
}
