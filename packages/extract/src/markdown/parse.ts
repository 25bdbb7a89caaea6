import {findFrontMatter} from '@unified-topic/prose'
import type {Nodes, RootContent} from 'mdast'
import {fromMarkdown, type Options} from 'mdast-util-from-markdown'
import type {Budget} from '../limits.js'
import type {Definitions} from './definitions.js'
import {nextPiece} from './pieces.js'
import {elementBeforeText, matchAt, shortcuts, span, type Shortcut} from './shortcuts.js'

/** How a document departs from CommonMark. */
export interface Flavor {
  /** The parser's constructs that do not apply, such as `codeIndented`. */
  disable: string[]
  /** Whether Markdown goes on right after a closing tag. */
  mixed: boolean
}

const blankLines = /(?:[ \t]*(?:\r\n?|\n))*/y

/**
 * Parse the top-level nodes of a document as they are asked for.
 *
 * Each piece ends where a block of the root does, so it parses as it would in the whole.
 * GFM needs no extension: tables and footnotes are recognized in the blocks.
 */
export function* parseMarkdown(
  source: string,
  flavor: Flavor,
  definitions: Definitions,
  budget: Budget
): Generator<RootContent> {
  const options: Options = {extensions: [{disable: {null: flavor.disable}}]}
  const recognizers = flavor.mixed ? [...shortcuts, elementBeforeText] : shortcuts
  let start = findFrontMatter(source)?.end ?? 0

  while ((start += matchAt(blankLines, source, start)![0].length) < source.length) {
    let next: Shortcut | undefined
    for (const recognize of recognizers) next ??= recognize(source, start)
    next ??= parsePiece(source, start, options, definitions, budget)
    if (!next || !budget.spend(1)) return

    yield* next.nodes
    start = next.end
  }
}

/** A parse costs as much as this many signs of markup, however short the piece. */
const parserCost = 10

function parsePiece(
  source: string,
  start: number,
  options: Options,
  definitions: Definitions,
  budget: Budget
): Shortcut | undefined {
  for (let least = 0; ; ) {
    const {end, cost, cut} = nextPiece(source, start, least)
    if (!budget.spend(parserCost + cost)) return

    const text = source.slice(start, end)
    const needed = definitions.neededBy(text)
    // Put first, the definitions cannot be swallowed by a block that is left open.
    const prefix = needed && needed + '\n'
    const nodes = fromMarkdown(prefix + text, options).children.filter(
      (node) => node.position!.start.offset! >= prefix.length
    )
    for (const node of nodes) shift(node, start - prefix.length)

    const last = nodes.at(-1)
    const lastStart = last?.position!.start.offset ?? start
    const isOpen =
      (last?.type === 'code' || last?.type === 'html') &&
      last.position!.end.offset! > start + text.trimEnd().length

    if (end === source.length || !(isOpen || cut)) return {nodes, end}

    // The last block may go on, so it starts the next piece.
    if (nodes.length > 1) {
      const lineStart = start + source.slice(start, lastStart).replace(/[ \t]{1,8}$/, '').length
      return {nodes: nodes.slice(0, -1), end: lineStart}
    }

    if (cut) return {nodes, end}
    least = 2 * text.length
  }
}

function shift(root: Nodes, distance: number): void {
  const stack = [root]

  for (let node; (node = stack.pop()); ) {
    const {start, end} = node.position!
    node.position = span(start.offset! + distance, end.offset! + distance)
    if ('children' in node) for (const child of node.children) stack.push(child)
  }
}
