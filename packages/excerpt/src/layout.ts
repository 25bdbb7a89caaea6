import {checkDepth, countWhile, type Range} from '@unified-topic/core'
import {formula} from '@unified-topic/core/prose'
import type {
  Element,
  ElementContent,
  Parents,
  Root,
  RootContent,
  Text
} from 'hast'
import {scopeOf} from 'rehype-topic/scope'
import type {Position} from 'unist'

/** What is left out of a page, and what a reader of its prose would pass over. */
export type Treatment = 'drop' | 'read' | 'whole'

/**
 * A copy of a tree for the reader of prose, whose positions count in its own text.
 *
 * A tree's positions may be missing, or count in Markdown; with these, each character of a block leads back to its node.
 * What is kept whole, such as a video or a formula, stands in it as a picture, and so is found in the blocks unless a comment hides it.
 */
export class Layout {
  readonly tree: Root
  readonly source: string
  /** The element that each picture of the copy stands for. */
  readonly wholes = new Map<Element, Element>()
  readonly #starts = new Map<Element, number>()
  readonly #texts: Text[] = []

  constructor(content: Parents, treatmentOf: (element: Element) => Treatment) {
    // The first character keeps the text from being taken for front matter.
    const parts = ['\0\n\n']
    let offset = parts[0]!.length

    const append = (text: string): Position => {
      const start = offset
      parts.push(text)
      return {start: pointAt(start), end: pointAt((offset += text.length))}
    }

    const text = (value: string): Text => {
      const node: Text = {type: 'text', value, position: append(value)}
      this.#texts.push(node)
      return node
    }

    const withFormulas = (value: string): ElementContent[] => {
      const nodes: ElementContent[] = []
      let end = 0

      for (const {0: tex, index} of value.matchAll(formula)) {
        const [before, inside] = [text(value.slice(end, index)), text(tex)]
        const code: Element = {
          type: 'element',
          tagName: 'code',
          properties: {},
          children: [inside],
          position: inside.position
        }

        nodes.push(before, code)
        end = index + tex.length
      }

      return [...nodes, text(value.slice(end))]
    }

    const copy = (node: RootContent, depth: number): ElementContent[] => {
      checkDepth(depth)
      if (node.type === 'text') return withFormulas(node.value)
      if (node.type === 'comment') return [{...node, position: append('')}]
      if (node.type !== 'element') return []
      const treatment = treatmentOf(node)
      if (treatment === 'drop') return []

      const {block, role} = scopeOf(node)
      const edge = (block ?? role) ? '\n\n' : ''
      const start = offset
      this.#starts.set(node, start)
      append(edge)

      if (treatment === 'whole') {
        // A picture takes room, so that a cut falls before it or after it.
        const position = append(' ')
        const picture: Element = {
          type: 'element',
          tagName: 'img',
          properties: {src: String(position.start.offset)},
          children: [],
          position
        }
        this.wholes.set(picture, node)
        append(edge)
        return edge ? [edgeAt(start), picture, edgeAt(offset)] : [picture]
      }

      const children = node.children.flatMap((child) => copy(child, depth + 1))
      append(edge || (children.length === 0 ? ' ' : ''))
      const original = {tagName: node.tagName, properties: node.properties}
      // The reader would pass over what it takes for a site's furniture, which is content here.
      const plain = scopeOf(node).hidden && {
        tagName: edge ? 'div' : 'span',
        properties: {}
      }
      return [
        {
          type: 'element',
          ...(plain || original),
          children,
          data: {original} as unknown as Element['data'],
          position: {start: pointAt(start), end: pointAt(offset)}
        }
      ]
    }

    const children: RootContent[] = content.children
    this.tree = {
      type: 'root',
      children: children.flatMap((child) => copy(child, 1))
    }
    this.source = parts.join('')
  }

  /** Get the offset at which an element of the page begins. */
  startOf(element: Element): number {
    return this.#starts.get(element) ?? Infinity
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
}

/** Get the range of a node of a layout. */
export function rangeOfNode({position}: Parents | RootContent): Range {
  return {start: position!.start.offset!, end: position!.end.offset!}
}

/** Get the tag and the attributes that an element of a layout has in the page. */
export function originalOf({
  data
}: Element): Pick<Element, 'properties' | 'tagName'> | undefined {
  return (data as {original?: Element} | undefined)?.original
}

/** An empty block, which keeps its neighbours apart and is never shown. */
function edgeAt(offset: number): Element {
  return {
    type: 'element',
    tagName: 'div',
    properties: {},
    children: [],
    position: {start: pointAt(offset), end: pointAt(offset)}
  }
}

function pointAt(offset: number): Position['start'] {
  return {line: 1, column: 1, offset}
}
