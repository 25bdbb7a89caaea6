import type {Element, ElementContent, Parents, Root, RootContent} from 'hast'
import {excerptOf, type Excerpt, type Origin} from './excerpt.js'
import type {ExcerptSettings} from './options.js'

/** A part has about this many nodes. */
const partSize = 20_000

/** Find the excerpt of a document that comes in parts, so that only one of them is ever in memory with its blocks. */
export function excerptOfParts(
  parts: Iterable<Root>,
  settings: ExcerptSettings,
  page: Origin
): Excerpt {
  const rests: string[] = []
  let opening = {html: '', text: ''}

  for (const part of parts) {
    const isBegun = opening.html !== '' || rests.length > 0
    const {html, rest, text} = excerptOf(part, settings, page, isBegun)
    if (!isBegun) opening = {html, text}
    if (rest) rests.push(rest)
  }

  return {...opening, rest: rests.join('\n'), truncated: rests.length > 0}
}

/** Split a tree into parts; an element that is too big for one is in several, each with some of its children. */
export function* partsOf(parent: Parents): Generator<Root> {
  let children: RootContent[] = []
  let size = 0

  for (const child of parent.children) {
    const own = sizeOf(child, partSize)

    if (size > 0 && size + own > partSize) {
      yield {type: 'root', children}
      children = []
      size = 0
    }

    if (own > partSize) {
      const {properties, tagName} = child as Element
      for (const inner of partsOf(child as Element))
        yield {
          type: 'root',
          children: [
            {
              type: 'element',
              tagName,
              properties,
              children: inner.children as ElementContent[]
            }
          ]
        }
    } else {
      children.push(child)
      size += own
    }
  }

  yield {type: 'root', children}
}

/** Count nodes, up to just over a limit. */
function sizeOf(node: RootContent, limit: number): number {
  let size = 1
  for (const child of 'children' in node ? node.children : [])
    if (size <= limit) size += sizeOf(child, limit - size)
  return size
}
