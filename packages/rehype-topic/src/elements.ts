import {checkDepth} from '@unified-topic/core'
import type {Element, Nodes, Parents, RootContent} from 'hast'

/** Get the children of a node that are elements. */
export function elementsIn(parent: Parents): Element[] {
  const children: RootContent[] = parent.children
  return children.filter((child) => child.type === 'element')
}

/** Find the way from an element down to the first one in it, or itself, that passes a test. */
export function pathTo(
  element: Element,
  test: (element: Element) => boolean
): Element[] | undefined {
  if (test(element)) return [element]

  for (const child of elementsIn(element)) {
    const path = pathTo(child, test)
    if (path) return [element, ...path]
  }

  return undefined
}

/** Refuse a tree that is too deep for selectors, which recurse. */
export function checkNesting(node: Nodes, depth = 0): void {
  checkDepth(depth)
  if ('children' in node)
    for (const child of node.children) checkNesting(child, depth + 1)
}

/** List the elements below a node that pass a test, in order, without looking into those. */
export function findAll(
  parent: Parents,
  test: (element: Element) => unknown,
  found: Element[] = []
): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue
    if (test(child)) found.push(child)
    else findAll(child, test, found)
  }

  return found
}
