import {checkDepth, countWhile, type Range} from '@unified-topic/common'
import type {Element, Nodes, Parents, Root, RootContent, Text} from 'hast'
import {scopeOf} from 'rehype-topic/internal'
import type {Position} from 'unist'

/**
 * A copy of a tree whose positions count in its own text.
 *
 * A tree's positions may be missing, or count in Markdown; with these, each character of a block leads back to its node.
 */
export class Layout {
  readonly tree: Root
  readonly source: string
  readonly #texts: Text[] = []

  constructor(tree: Root) {
    // The first character keeps the text from being taken for front matter.
    const parts = ['\0\n\n']
    let offset = parts[0]!.length

    const append = (text: string): Position => {
      const start = offset
      parts.push(text)
      return {start: pointAt(start), end: pointAt((offset += text.length))}
    }

    const copy = <Node extends Nodes>(node: Node, depth: number): Node => {
      checkDepth(depth)

      if (node.type === 'text') {
        const text: Text = {
          type: 'text',
          value: node.value,
          position: append(node.value)
        }
        this.#texts.push(text)
        return text as Node
      }

      if (!('children' in node)) return {...node, position: append('')}
      const isBlock = node.type === 'element' && hasEdges(node)
      const start = offset
      if (isBlock) append('\n\n')
      const children = node.children.map((child) => copy(child, depth + 1))
      // A picture takes room, so that a cut falls before it or after it.
      append(isBlock ? '\n\n' : children.length === 0 ? ' ' : '')
      return {
        ...node,
        children,
        position: {start: pointAt(start), end: pointAt(offset)}
      }
    }

    this.tree = copy(tree, 0)
    this.source = parts.join('')
  }

  /** Find the text node at an offset. */
  textAt(offset: number | undefined): Text | undefined {
    if (offset === undefined) return
    const node =
      this.#texts[
        countWhile(this.#texts, (text) => rangeOfNode(text).start <= offset) - 1
      ]
    return node && offset < rangeOfNode(node).end ? node : undefined
  }

  /** List the text nodes that overlap a range. */
  textsIn({start, end}: Range): Text[] {
    const texts = this.#texts
    return texts.slice(
      countWhile(texts, (text) => rangeOfNode(text).end <= start),
      countWhile(texts, (text) => rangeOfNode(text).start < end)
    )
  }
}

/** Get the range of a node of a layout. */
export function rangeOfNode({position}: Parents | RootContent): Range {
  return {start: position!.start.offset!, end: position!.end.offset!}
}

function hasEdges(element: Element): boolean {
  const {block, role} = scopeOf(element)
  return Boolean(block ?? role)
}

function pointAt(offset: number): Position['start'] {
  return {line: 1, column: 1, offset}
}
