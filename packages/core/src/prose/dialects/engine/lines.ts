import {rangeOf, type Range} from '../../../index.js'
import type {Block, Role} from '../../blocks/block.js'
import {literalIn, replace, slice} from '../../blocks/rich-text.js'
import type {Context, Dialect} from './dialect.js'

const ruleLine = /^[ \t]*([-=_*~#+])(?:[ \t]?\1){2,200}\1*[ \t]*$/gm

/** A longer block is data, and making a block of each of its lines would take long. */
export const longestSplit = 100_000

/** Blank the lines that are only a rule. */
export function dropRules(block: Block): Block {
  return replace(block, ruleLine, () => '')
}

/** Make each line that a dialect sets apart a block of its own. */
export function splitAtLines(
  block: Block,
  active: Dialect[],
  context: Context
): Block[] {
  if (active.length === 0 || block.text.length > longestSplit) return [block]

  const isLiteral = literalIn(block)
  const found: Array<Range & {role: Role | undefined}> = []
  const parts: Block[] = []
  let start = 0

  for (const {inCode, pattern, role, when} of active.flatMap(
    ({lines = []}) => lines
  )) {
    for (const match of block.text.matchAll(pattern)) {
      if (
        (inCode || !isLiteral(match.index)) &&
        when?.(match, context, block) !== false
      )
        found.push({...rangeOf(match), role})
    }
  }

  if (found.length === 0) return [block]

  for (const line of found.sort((a, b) => a.start - b.start)) {
    if (line.start < start) continue
    parts.push(slice(block, start, line.start), {
      ...slice(block, line.start, line.end),
      role: line.role ?? block.role
    })
    start = line.end
  }

  parts.push(slice(block, start))
  return parts.filter(
    ({marks, text}) =>
      /\S/.test(text) || marks.some(({type}) => type === 'image')
  )
}

/** Split off a title that plain text underlines. */
export function splitUnderlinedTitle(block: Block): Block[] {
  const match =
    /^(?:[-=~*#]{3,}\s+)?(\S.{0,100}?)[ \t]*(?:\r\n?|\n)([-=~^*#])\2{2,}[ \t]*(?:[\r\n]+|$)/d.exec(
      block.text.slice(0, 400)
    )
  if (!match || /[.,;]$/.test(match[1]!)) return [block]

  const title: Block = {
    ...slice(block, ...match.indices![1]!),
    role: 'heading',
    depth: 1
  }
  return match[0].length < block.text.length
    ? [title, slice(block, match[0].length)]
    : [title]
}

/** Split off a first line that serves as a heading: all bold, or after a `#` with no space. */
export function splitTitleLine(block: Block): Block[] {
  const line = /^(.{1,100}?)[ \t]*[\r\n\v]+(?=\p{Lu})/u.exec(
    block.text.slice(0, 110)
  )
  if (!line || block.role !== 'paragraph') return [block]

  const title = line[1]!
  const isBold = block.marks.some(
    ({type, start, end}) =>
      type === 'strong' && start === 0 && end === title.length
  )

  return (isBold && /[\p{L}\p{N})]$/u.test(title)) ||
    /^#{1,6}\p{L}/u.test(title)
    ? [slice(block, 0, title.length), slice(block, line[0].length)]
    : [block]
}
