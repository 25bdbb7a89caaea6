import type {RootContent} from 'mdast'
import type {Position} from 'unist'

/** Nodes that were recognized without the parser, and the offset after them. */
export interface Shortcut {
  nodes: RootContent[]
  end: number
}

type Recognizer = (source: string, start: number) => Shortcut | undefined

/** Blocks that may hold blank lines, and whose end is plain to see. */
export const shortcuts: Recognizer[] = [fencedCode, literalHtml, plainHeading, plainParagraph]

const fence = /(`{3,}(?=[^`\r\n]*$)|~{3,}).*/my
const literalOpener = /<!--|<(script|pre|style|textarea)(?=[\s>])/iy
const heading = /(#{1,6}) +(\p{L}[^\r\n*_[\]<`&\\#]*?) *(?:\r\n?|\n|$)/uy

/** What makes a paragraph more than its own characters. */
const paragraphStop = /[*_[<`&\\\0\r]|[ \t](?:\n|$)|\n(?!\p{L})/gu

const wholeElement =
  /<(h[1-6]|p|div)\b[^<>]{0,500}>(?:(?!<\/?\1\b)[^]){0,2000}<\/\1>(?=[ \t]*(?:\r\n?|\n)?[ \t]*[^\s<])/iy

/** Make the position of a range; only offsets are read, and lines are counted later. */
export function span(start: number, end: number): Position {
  return {
    start: {line: 1, column: 1, offset: start},
    end: {line: 1, column: 1, offset: end}
  }
}

/** In a mix of tags and Markdown, the text after a closed element is Markdown again. */
export function elementBeforeText(source: string, start: number): Shortcut | undefined {
  const value = matchAt(wholeElement, source, start)?.[0]
  if (value === undefined) return
  const end = start + value.length
  return {nodes: [{type: 'html', value, position: span(start, end)}], end}
}

function fencedCode(source: string, start: number): Shortcut | undefined {
  const open = matchAt(fence, source, start)
  if (!open) return

  const marker = open[1]!
  const closing = new RegExp(`^ {0,3}${marker[0]}{${marker.length},}[ \\t]*$`, 'gm')
  const contentStart = start + open[0].length
  const close = matchAt(closing, source, contentStart)
  const end = close ? closing.lastIndex : source.length
  const value = source.slice(contentStart, close?.index).trim()
  return {nodes: [{type: 'code', value, position: span(start, end)}], end}
}

function literalHtml(source: string, start: number): Shortcut | undefined {
  const open = matchAt(literalOpener, source, start)
  if (!open) return

  const closing = open[1] ? /<\/(?:script|pre|style|textarea)>.*/gi : /-->.*/g
  const end = matchAt(closing, source, start) ? closing.lastIndex : source.length
  return {nodes: [{type: 'html', value: source.slice(start, end), position: span(start, end)}], end}
}

function plainHeading(source: string, start: number): Shortcut | undefined {
  const line = source.slice(start, start + 300)
  const match = matchAt(heading, line, 0)
  if (!match || match[0].length === 300) return

  const value = match[2]!
  const from = start + match[0].indexOf(value)
  const end = from + value.length
  const text = {type: 'text', value, position: span(from, end)} as const
  const depth = match[1]!.length as 1
  return {nodes: [{type: 'heading', depth, children: [text], position: span(start, end)}], end}
}

function plainParagraph(source: string, start: number): Shortcut | undefined {
  if (!/^\p{L}/u.test(source.slice(start, start + 2))) return
  const end = matchAt(paragraphStop, source, start)?.index ?? source.length
  if (!/^(?:\n\n|\n?$)/.test(source.slice(end, end + 2))) return

  const position = span(start, end)
  const text = {type: 'text', value: source.slice(start, end), position} as const
  return {nodes: [{type: 'paragraph', children: [text], position}], end}
}

/** Run a sticky or global pattern from an offset. */
export function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start
  return pattern.exec(text)
}
