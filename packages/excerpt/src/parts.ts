import type {Element, ElementContent, Parents, Root, RootContent} from 'hast'
import {excerptOf, restOf, type Excerpt, type Origin} from './excerpt.js'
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
  let found: (Excerpt & {index: number; isProse: boolean}) | undefined
  let more = false

  for (const part of parts) {
    const whole = restOf(part, settings, page)
    more ||= Boolean(found) && whole.hasText

    // A list stands in only until there is prose.
    if (!found?.isProse && (whole.hasProse || (whole.hasText && !found))) {
      found = {
        ...excerptOf(part, settings, page),
        index: rests.length,
        isProse: whole.hasProse
      }
      more = false
    }

    rests.push(whole.html)
  }

  if (found) rests[found.index] = found.rest
  return {
    html: found?.html ?? '',
    text: found?.text ?? '',
    rest: rests.filter(Boolean).join('\n'),
    truncated: more || Boolean(found?.truncated)
  }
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
