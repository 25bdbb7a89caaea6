import type {Element} from 'hast'
import {elementsIn, findAll} from 'rehype-topic/elements'
import {attributeOf, classed, named, silentTags, wordsIn} from './elements.js'

/** The parts of a page that show when their tab or button is pressed. */
export interface Panels {
  /** Each with the label of its tab, if it has one. */
  panels: Map<Element, string | undefined>
  /** The rows of tabs whose labels have found their panels. */
  tabs: Set<Element>
}

const hasRowClass = classed(
  /(?:^|[-_])(?:tabs?|tab-?(?:list|bar|nav|labels|buttons)|tabbed-labels)$/i
)
const hasPanelClass = classed(
  /(?:^|[-_])(?:tab-?(?:pane|panel|content|item)|accordion|collapse|collapsible|spoiler|answer|solution|mermaid)(?:$|[-_])/i
)
const isControl = named('a', 'button', 'label', 'li')

/** A row of tabs lies no deeper than this in the box that has its panels. */
const deepestRow = 4
const longestLabel = 80

/** Find the panels of a page, hidden ones too. */
export function panelsIn(region: Element): Panels {
  const found: Panels = {panels: new Map(), tabs: new Set()}
  const controlled = new Set<unknown>()
  const way: Element[] = []

  function visit(element: Element): void {
    const {ariaControls, id, role} = element.properties
    if (
      role === 'tabpanel' ||
      (id && controlled.has(id)) ||
      hasPanelClass(element)
    )
      found.panels.set(element, found.panels.get(element))
    if (ariaControls) controlled.add(String(ariaControls))
    way.push(element)

    const tabs =
      role === 'tablist' || hasRowClass(element) ? tabsIn(element) : []
    const panels = tabs.length > 0 && panelsAfter(way, tabs.length)
    if (panels) {
      found.tabs.add(element)
      for (const [index, panel] of panels.entries())
        found.panels.set(panel, wordsIn(tabs[index]!))
    } else
      for (const child of element.children)
        if (child.type === 'element' && child.tagName !== 'pre') visit(child)
    way.pop()
  }

  visit(region)
  return found
}

/** A row has nothing but its tabs. */
function tabsIn(row: Element): Element[] {
  const marked = findAll(row, (each) => attributeOf(each, 'role') === 'tab')
  const tabs = (marked.length > 0 ? marked : findAll(row, isControl)).filter(
    (each) => wordsIn(each)
  )
  const squeezed = (elements: Element[]) =>
    elements.map(wordsIn).join('').replaceAll(' ', '')
  const leadsAway =
    findAll(row, (each) =>
      /^(?!#|javascript:)./.test(attributeOf(each, 'href') ?? '')
    ).length > 0
  const areLabels = tabs.every((each) => wordsIn(each).length <= longestLabel)
  return areLabels && !leadsAway && squeezed(tabs) === squeezed([row])
    ? tabs
    : []
}

/** Panels follow their row, or a box around it: side by side, or in a box of their own. */
function panelsAfter(way: Element[], count: number): Element[] | undefined {
  const shownIn = (parent: Element) =>
    elementsIn(parent).filter(
      ({tagName}) => !silentTags.has(tagName) && tagName !== 'input'
    )

  for (
    let depth = way.length - 1;
    depth > Math.max(0, way.length - 1 - deepestRow);
    depth--
  ) {
    const siblings = shownIn(way[depth - 1]!)
    let after = siblings.slice(siblings.indexOf(way[depth]!) + 1)
    if (after.length === 0) continue
    const marked = findAll(
      {type: 'root', children: after},
      (each) => each.properties.role === 'tabpanel'
    )
    if (marked.length >= count) return marked.slice(0, count)
    if (after.length === count && after.every(named('div', 'section', 'pre')))
      return after

    for (after = after.slice(0, 1); after.length === 1 && count > 1;)
      after = shownIn(after[0]!)
    return after.length === count ? after : undefined
  }

  return undefined
}
