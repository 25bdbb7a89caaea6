import type {Element, Parents, RootContent} from 'hast'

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
