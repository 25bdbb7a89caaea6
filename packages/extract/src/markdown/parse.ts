import {matchAt} from '@unified-topic/common'
import {findFrontMatter} from '@unified-topic/page'
import type {Nodes, RootContent} from 'mdast'
import {fromMarkdown, type Options} from 'mdast-util-from-markdown'
import {mixesTagsAndMarkdown} from '../detect.js'
import type {Budget} from '../limits.js'
import {span} from '../span.js'
import type {Definitions} from './definitions.js'
import {nextPiece} from './pieces.js'
import {shortcuts} from './shortcuts.js'

/** How a document departs from CommonMark. */
export interface Flavor {
  /** The parser's constructs that do not apply, such as `codeIndented`. */
  disable: string[]
  /** Whether Markdown counts inside a block of HTML too. */
  mixed: boolean
}

/** A parse costs as much as this many signs of markup, however short the piece. */
const parserCost = 10

/**
 * Parse the top-level nodes of a document as they are asked for.
 *
 * Each piece ends where a block of the root does, so it parses as it would in the whole.
 * GFM needs no extension: tables and footnotes are recognized in the blocks.
 */
export function* parseMarkdown(
  source: string,
  {disable, mixed}: Flavor,
  definitions: Definitions,
  budget: Budget
): Generator<RootContent> {
  // The shortcuts know CommonMark's inline syntax only.
  const usable = disable.includes('attention') ? [] : shortcuts
  let start = findFrontMatter(source)?.end ?? 0

  while ((start = nextLineWithText(source, start)) < source.length) {
    let node: RootContent | undefined
    for (const shortcut of usable) node ??= shortcut(source, start, definitions)

    const inlineTags =
      mixed && node?.type === 'html' && mixesTagsAndMarkdown(node.value)

    if (node && !inlineTags) {
      const end = node.position!.end.offset!
      if (!budget.spend(1 + Math.min(end - start, 5000) / 16)) return
      yield node
      start = end
    } else {
      const constructs = inlineTags
        ? [...disable, 'codeIndented', 'htmlFlow']
        : disable
      const options: Options = {extensions: [{disable: {null: constructs}}]}
      const piece = parsePiece(source, start, options, definitions, budget)
      if (!piece) return
      yield* piece.nodes
      start = piece.end
    }
  }
}

function nextLineWithText(source: string, start: number): number {
  const space = matchAt(/[ \t\r\n]*/y, source, start)![0]
  if (start + space.length === source.length) return source.length
  return start + Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1
}

function parsePiece(
  source: string,
  start: number,
  options: Options,
  definitions: Definitions,
  budget: Budget
): {nodes: RootContent[]; end: number} | undefined {
  for (let least = 0; ;) {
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
    const isOpen =
      (last?.type === 'code' || last?.type === 'html') &&
      last.position!.end.offset! > start + text.trimEnd().length

    if (end === source.length || !(isOpen || cut)) return {nodes, end}

    // The last block may go on, so it starts the next piece.
    if (nodes.length > 1) {
      return {
        nodes: nodes.slice(0, -1),
        end: nodes.at(-2)!.position!.end.offset!
      }
    }

    if (cut) return {nodes, end}
    least = 2 * text.length
  }
}

function shift(root: Nodes, distance: number): void {
  const stack = [root]

  for (let node; (node = stack.pop());) {
    const {start, end} = node.position!
    node.position = span(start.offset! + distance, end.offset! + distance)
    if ('children' in node) for (const child of node.children) stack.push(child)
  }
}
