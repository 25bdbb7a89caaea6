import type {Element, ElementContent} from 'hast'
import {partsOf, type Part} from '../../built/outline.js'
import type {Panels} from '../../built/panels.js'
import {createState, labelOf} from './convert.js'
import {handlersOf} from './handlers.js'

/** A page's content, with the nodes that each part of its outline stands for. */
export interface Content {
  region: Element
  outline: Part
  nodes: Map<Part, Element | ElementContent[]>
  panels: Panels
  isLeftOut: (element: Element) => boolean
}

/** List the Markdown of each part, since only the whole site will show which of them are the theme's. */
export function markdownIn({
  isLeftOut,
  nodes,
  outline,
  panels,
  region
}: Content): string[] {
  const state = createState(region, panels, isLeftOut)

  const found = new Map<Part, string>()

  function visit(part: Part): void {
    const own = nodes.get(part)!
    const isWrapper =
      part.parts &&
      !Array.isArray(own) &&
      !panels.tabs.has(own) &&
      handlersOf(own, state).length === 0
    found.set(
      part,
      isWrapper ? labelOf(own, state) : state.blocks([own].flat()).join('\n\n')
    )
    if (!isWrapper) return
    state.ancestors.push(own)
    for (const each of part.parts!) visit(each)
    state.ancestors.pop()
  }

  visit(outline)
  return partsOf(outline).map((part) => found.get(part) ?? '')
}
