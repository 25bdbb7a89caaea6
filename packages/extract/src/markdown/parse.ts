import {matchAt} from '@unified-topic/core'
import {findFrontMatter} from '@unified-topic/core/page'
import type {Nodes, Paragraph, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {mixesTagsAndMarkdown} from '../detect.js'
import type {Budget} from '../limits.js'
import {span} from '../span.js'
import type {Definitions} from './definitions.js'
import {
  followsBlankLine,
  isTable,
  plainRows,
  resume,
  slicesOfHtml,
  type Open
} from './overlong.js'
import {nextPiece} from './pieces.js'
import {fencedCode, pieceOfParagraph, shortcuts} from './shortcuts.js'

/** How a document departs from CommonMark. */
export interface Flavor {
  /** The parser's constructs that do not apply, such as `codeIndented`. */
  disable: string[]
  /** Whether Markdown counts inside a block of HTML too. */
  mixed: boolean
}

/** A piece that has been parsed. */
interface Parsed {
  nodes: RootContent[]
  end: number
  /** Whether its one block goes on in the next piece. */
  isCut?: boolean | undefined
}

/** A sign that opens nothing costs this much, since the parser looks for its partner again and again. */
const strayCost = 20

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
  let open: Open | undefined

  while ((start = nextLineWithText(source, start)) < source.length) {
    if (open === 'table' && followsBlankLine(source, start)) open = undefined
    const rows =
      open === 'table' &&
      usable.length > 0 &&
      plainRows(source, start, definitions)

    if (rows) {
      budget.spend(rows.children.length / 4)
      yield rows
      start = rows.position!.end.offset!
      continue
    }

    let node: RootContent | undefined
    if (!open)
      for (const shortcut of usable)
        node ??= shortcut(source, start, definitions)
    const inlineTags =
      mixed && node?.type === 'html' && mixesTagsAndMarkdown(node.value)

    if (node && !inlineTags) {
      const end = node.position!.end.offset!
      budget.spend(3 + Math.min(end - start, 5000) / 16)
      yield node
      start = end
      continue
    }

    const constructs = inlineTags
      ? [...disable, 'codeIndented', 'htmlFlow']
      : open
        ? [...disable, 'codeIndented']
        : disable
    const parse = (from: number, more: string[] = []) =>
      parsePiece(source, from, [...constructs, ...more], definitions, budget)
    const piece = parse(start)
    const nodes = open ? resume(open, piece.nodes, source) : piece.nodes
    const cut = piece.isCut ? nodes.at(-1) : undefined
    const wasInList = open === 'list' && nodes.at(-1)?.type === 'list'
    const text = cut && source.slice(start, piece.end)
    open =
      cut?.type === 'list' || wasInList
        ? 'list'
        : cut?.type === 'table' || (cut?.type === 'paragraph' && isTable(text!))
          ? 'table'
          : undefined

    if (cut?.type === 'html') {
      for (const slice of slicesOfHtml(source, start)) {
        budget.spend(slice.value.length / 32)
        yield slice
        start = slice.position!.end.offset!
      }
    } else if (
      cut?.type === 'code' &&
      (node = fencedCode(source, start + text!.search(/\S/)))
    ) {
      yield node
      start = node.position!.end.offset!
    } else {
      start =
        cut?.type === 'paragraph' && !open
          ? extend(cut, piece, source, parse)
          : piece.end
      yield* nodes
    }
  }
}

/** Add to a paragraph that was cut within a sentence the pieces that follow, and give where those end. */
function extend(
  paragraph: Paragraph,
  first: Parsed,
  source: string,
  parse: (from: number, disable: string[]) => Parsed
): number {
  const start = paragraph.position!.start.offset!
  let {end, isCut} = first

  while (
    isCut &&
    !/[.!?。]\s*$/.test(source.slice(end - 4, end)) &&
    !followsBlankLine(source, end)
  ) {
    // Within a paragraph, a tag on a line of its own begins no block.
    const isBlock = matchAt(
      /<\/?(?:div|p|table|h[1-6]|[ou]l|details|pre|script|style|!--)\b/iy,
      source,
      end
    )
    const piece = parse(
      end,
      isBlock ? ['codeIndented'] : ['codeIndented', 'htmlFlow']
    )
    const [next] = piece.nodes
    if (next?.type !== 'paragraph') break

    const gap = span(
      paragraph.position!.end.offset!,
      next.position!.start.offset!
    )
    paragraph.children.push(
      {
        type: 'text',
        value: source.slice(gap.start.offset, gap.end.offset),
        position: gap
      },
      ...next.children
    )
    paragraph.position = span(start, next.position!.end.offset!)
    isCut = piece.isCut
    end = isCut ? piece.end : next.position!.end.offset!
  }

  return end
}

function nextLineWithText(source: string, start: number): number {
  const space = matchAt(/[ \t\r\n]*/y, source, start)![0]
  if (start + space.length === source.length) return source.length
  return start + Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1
}

function parsePiece(
  source: string,
  start: number,
  disable: string[],
  definitions: Definitions,
  budget: Budget
): Parsed {
  for (let least = 0; ;) {
    const {end, cost, cut} = nextPiece(source, start, least)
    const text = source.slice(start, end)
    const simple =
      cut &&
      !disable.includes('attention') &&
      pieceOfParagraph(text, start, definitions)
    budget.spend(parserCost + (simple ? cost / 20 : cost))
    if (simple)
      return {nodes: [simple], end, isCut: !followsBlankLine(source, end)}
    const needed = definitions.neededBy(text)
    // Put first, the definitions cannot be swallowed by a block that is left open.
    const prefix = needed && needed + '\n'
    const nodes = fromMarkdown(
      prefix + text,
      disable.length > 0 ? {extensions: [{disable: {null: disable}}]} : {}
    ).children.filter((node) => node.position!.start.offset! >= prefix.length)
    for (const node of nodes) shift(node, start - prefix.length)

    budget.spend(strayCost * straySignsIn(nodes))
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

    if (cut)
      return {
        nodes,
        end,
        isCut: !followsBlankLine(source, end) || last?.type !== 'paragraph'
      }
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

/** Count the signs that the parser has left as text, beyond the few that any prose has. */
function straySignsIn(nodes: Nodes[]): number {
  const stack = [...nodes]
  let count = 0

  for (let node; (node = stack.pop());) {
    if ('children' in node) for (const child of node.children) stack.push(child)
    else if (node.type === 'text')
      count += node.value.match(/[*[\]<`]|\b_|_\b/g)?.length ?? 0
  }

  return Math.max(0, count - 100)
}
