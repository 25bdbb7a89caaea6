import type {Position} from 'unist'
import type {Block, Prose, RichText} from '../blocks/block.js'
import {positionOf} from '../blocks/position.js'
import {concat, edit, plainText, slice} from '../blocks/rich-text.js'
import {headerSeparator, lastMarkerIn, type Settings} from '../options.js'
import {classify} from './classify.js'
import {render, renderWithin} from './render.js'
import {leadPieces, type Piece} from './select.js'
import {splitterOf} from './sentences-of.js'
import {tidy, tidySpace} from './whitespace.js'

/** What is known of a topic beside its text. */
export interface TopicDetails {
  /** Where it stands in the source. */
  position: Position | undefined
  /** Whether `maxChars` cut it short. */
  truncated: boolean
  /** Set where it has a template tag whose words are not known, and which stays as written. */
  unresolved?: true
}

/** The topic of a document. */
export interface Topic extends TopicDetails {
  text: string
}

/** Find the topic of a document, reading no more of it than that takes. */
export function findTopic(
  prose: Prose,
  settings: Settings,
  blocks: Iterable<Block> = classify(prose, settings)
): Topic | undefined {
  const excerpt = findExcerpt(blocks, prose, settings)
  const wanted = excerpt.marked ? Infinity : settings.sentenceCount
  if (wanted === 0 && settings.minChars === 0) return

  const separator = headerSeparator(settings)
  const parts: RichText[] = []
  const taken: Block[] = []
  let sentences = 0
  let length = 0

  for (const piece of leadPieces(
    excerpt.blocks,
    splitterOf(prose, settings),
    wanted + settings.minChars
  )) {
    let part = tidy(piece.block, settings)

    if (piece.block.role === 'heading') {
      if (separator === undefined) continue
      part = withSeparator(part, separator)
    }

    const previous = parts.at(-1)
    const gap = previous
      ? gapBefore(piece, previous, settings)
      : margin(piece.block, prose, settings)
    parts.push(plainText(gap), part)
    taken.push(piece.block)
    length += gap.length + render(part, settings).length
    if (!piece.complete) continue

    const enough = ++sentences >= wanted && length >= settings.minChars
    if (enough || length > 2 * settings.maxChars + 1000) break
  }

  const whole = concat(parts)
  const {text, end} = renderWithin(whole, settings)
  if (text === '') return

  const truncated = end < whole.text.length
  const last = truncated
    ? {...taken.at(-1)!, ...slice(whole, 0, end)}
    : taken.at(-1)!
  const unresolved = whole.marks.some(
    ({start, type}) => type === 'hole' && start < end
  )
  return {
    text,
    position: positionOf(prose, taken[0]!, last),
    truncated,
    ...(unresolved && {unresolved})
  }
}

/** Get the blocks before the excerpt marker, or all of them if there is none. */
function findExcerpt(
  blocks: Iterable<Block>,
  {source}: Prose,
  {excerptMarker}: Settings
): {blocks: Iterable<Block>; marked: boolean} {
  const last =
    excerptMarker === undefined
      ? -1
      : source === undefined
        ? Infinity
        : lastMarkerIn(source, excerptMarker)
  if (last === -1) return {blocks, marked: false}

  const before: Block[] = []
  let hasProse = false

  for (const block of blocks) {
    if (block.role === 'excerptEnd' && hasProse)
      return {blocks: before, marked: true}
    hasProse ||= block.role === 'paragraph'
    before.push(block)
  }

  return {blocks: before, marked: false}
}

/** Append the separator to a header, inside the header's own tags. */
function withSeparator(header: Block, separator: string): Block {
  const end = header.text.length
  const result = edit(header, [{start: end, end, value: separator}])
  const marks = result.marks.map((mark) =>
    /^<h\d/i.test(mark.syntax?.open ?? '')
      ? {...mark, end: result.text.length}
      : mark
  )

  return {...result, marks}
}

/** The blank lines after a skipped block go with that block. */
function margin(
  {before}: Block,
  {source}: Prose,
  {keepWhitespace}: Settings
): string {
  if (!keepWhitespace) return ''
  return source?.startsWith(before) ? before : before.replace(/^\s*[\r\n]/, '')
}

function gapBefore(
  {block, opensBlock}: Piece,
  previous: RichText,
  settings: Settings
): string {
  const before = previous.text.slice(-2)
  // Only a header's separator ends in white space.
  if (/\s$/.test(before)) return ''

  const blockEnd = block.tight ? '\n' : '\n\n'
  const space =
    opensBlock && !/[\r\n]/.test(block.before) ? blockEnd : block.before
  return tidySpace(space, before, block.text.slice(0, 2), settings)
}
