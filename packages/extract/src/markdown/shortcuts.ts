import {matchAt} from '@unified-topic/core'
import type {Heading, RootContent} from 'mdast'
import {span} from '../span.js'
import type {Definitions} from './definitions.js'
import {simplePhrasing} from './phrasing.js'

/** A function that recognizes the block at an offset, or leaves it to the parser. */
export type Shortcut = (
  source: string,
  start: number,
  definitions: Definitions
) => RootContent | undefined

/** Blocks whose end is plain to see. */
export const shortcuts: Shortcut[] = [
  fencedCode,
  htmlBlock,
  heading,
  definition,
  paragraph
]

/** A longer run of markup is parsed in pieces, each paid for. */
const longestMarkup = 5000

const fence = /(`{3,}(?=[^`\r\n]*$)|~{3,}).*/my
const htmlOpener =
  /<!--|<(?:(script|pre|style|textarea)|(\/?(?:p|div|h[1-6]|table)))(?=[\s>])/iy
/** What ends each kind of block of HTML. */
export const htmlEnds = {
  comment: /-->.*/g,
  element: /(?=(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n])/g,
  literal: /<\/(?:script|pre|style|textarea)>.*/gi
}

const definitionLine =
  /\[([\w .-]{0,99}\w)\]: +([^\s<()\\&\0]+)(?=(?:\r?\n)(?:\r?\n|\[[\w .-]+\]: +h)|\s*$)/y
const headingLine =
  /(#{1,6} +)([^\s#](?:[^\r\n]{0,2000}[^\s#])?) *(?=[\r\n]|$)/y

/** The end of a paragraph, or a line that the parser must judge. */
const paragraphEnd = /\r?\n(?:[-\s#>+=~\d<]|$)|[ \t]\r?\n|\r(?!\n)|[ \t]?$/g

/** Recognize a fenced block of code. */
export function fencedCode(
  source: string,
  start: number
): RootContent | undefined {
  const open = matchAt(fence, source, start)
  if (!open) return

  const marker = open[1]!
  const closing = new RegExp(
    `^ {0,3}${marker[0]}{${marker.length},}[ \\t]*$`,
    'gm'
  )
  const contentStart = start + open[0].length
  const close = matchAt(closing, source, contentStart)
  const end = close ? closing.lastIndex : source.length
  const value = source.slice(contentStart, close?.index).trim()
  return {type: 'code', value, position: span(start, end)}
}

function htmlBlock(source: string, start: number): RootContent | undefined {
  const open = matchAt(htmlOpener, source, start)
  if (!open) return

  const [, literal, block] = open
  const closing = htmlEnds[block ? 'element' : literal ? 'literal' : 'comment']
  const text = block
    ? source.slice(start, start + longestMarkup)
    : source.slice(start)
  const closed = matchAt(closing, text, 0)
  if (!closed && start + text.length < source.length) return
  const value = closed ? text.slice(0, closing.lastIndex) : text
  return {type: 'html', value, position: span(start, start + value.length)}
}

function heading(
  source: string,
  start: number,
  definitions: Definitions
): RootContent | undefined {
  const [line, hashes = '', text = ''] =
    matchAt(headingLine, source, start) ?? []
  const children =
    line && simplePhrasing(text, start + hashes.length, definitions)
  if (!children) return

  const depth = hashes.trim().length as Heading['depth']
  return {
    type: 'heading',
    depth,
    children,
    position: span(start, start + line.length)
  }
}

function definition(source: string, start: number): RootContent | undefined {
  const [line, label = '', url = ''] =
    matchAt(definitionLine, source, start) ?? []
  if (!line) return
  return {
    type: 'definition',
    identifier: label.toLowerCase(),
    label,
    url,
    position: span(start, start + line.length)
  }
}

/** Recognize a piece that has been cut out of a long paragraph. */
export function pieceOfParagraph(
  text: string,
  start: number,
  definitions: Definitions
): RootContent | undefined {
  const words = text.trimEnd()
  if (
    /^[-\s#>+=~\d<]|\||\]:/.test(words) ||
    matchAt(paragraphEnd, words, 0)!.index < words.length ||
    /\n\s*\n/.test(words)
  )
    return
  const children = simplePhrasing(words, start, definitions)
  return (
    children && {
      type: 'paragraph',
      children,
      position: span(start, start + words.length)
    }
  )
}

function paragraph(
  source: string,
  start: number,
  definitions: Definitions
): RootContent | undefined {
  if (/[-\s#>+=~\d<]/.test(source[start]!)) return
  // A block that is read in pieces must not be searched to its end for each.
  const atStart = /(?:^|\n\r?\n|>)$/.test(
    source.slice(Math.max(0, start - 3), start)
  )
  const rest = source.slice(start, atStart ? undefined : start + longestMarkup)
  const text = rest.slice(0, matchAt(paragraphEnd, rest, 0)!.index)
  const end = start + text.length

  if (!/^(?:\r?\n\r?\n|(?:\r?\n)?$)/.test(source.slice(end, end + 4))) return
  if (text.length > longestMarkup && /[\u0300-\u036F*_[`|{~]|:::/.test(text))
    return
  const children = simplePhrasing(text, start, definitions)
  return children && {type: 'paragraph', children, position: span(start, end)}
}
