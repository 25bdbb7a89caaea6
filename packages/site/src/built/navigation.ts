import {detached} from '@unified-topic/core'
import type {Element, Parents, Root} from 'hast'
import {elementsIn, findAll} from 'rehype-topic/elements'
import {classesOf} from 'rehype-topic/names'
import {attributeOf, named, targetOf, wordsIn} from './elements.js'

/** A link of a menu, with the name of the group that it is in. */
export interface MenuItem {
  url: string
  section: string | undefined
}

const isMenu = (element: Element) =>
  element.tagName === 'nav' ||
  element.properties.role === 'navigation' ||
  classesOf(element).some((name) => /^(?:sphinx)?sidebar$/.test(name))

/** These lead from one page to its neighbours, and say nothing of the whole. */
const local = /breadcrumb|pagina|pager|prev|next|footer|related|language/i

/** The menus of a site, each kept once. */
export class Menus {
  readonly #menus = new Map<string, MenuItem[]>()

  /** Take note of a page's menus; `resolve` makes its links the same as any other page's. */
  note(tree: Root, resolve: (href: string) => string): void {
    for (const menu of findAll(
      tree,
      (each) => isMenu(each) || each.tagName === 'footer'
    )) {
      if (
        local.test(
          `${menu.tagName} ${classesOf(menu).join(' ')} ${attributeOf(menu, 'ariaLabel')}`
        )
      )
        continue
      const items = itemsIn(menu, undefined).map(({section, url}) => ({
        section,
        url: resolve(url)
      }))
      const key = items.map(({url}) => url).join(' ')
      if (!this.#menus.has(key)) this.#menus.set(key, items)
    }
  }

  /** Every address that they have. */
  get urls(): string[] {
    return [...new Set([...this.#menus.values()].flat().map(({url}) => url))]
  }

  /** Join them into one order of pages, each with its section: the longest leads, and what only another has follows its neighbour there. */
  order<Page>(
    pageAt: (url: string) => Page | undefined
  ): Map<Page, string | undefined> {
    const sections = new Map<Page, string | undefined>()
    const order: Page[] = []

    for (const menu of [...this.#menus.values()].sort(
      (a, b) => b.length - a.length
    )) {
      let previous: Page | undefined

      for (const {section, url} of menu) {
        const page = pageAt(url)
        if (page === undefined) continue
        if (!sections.has(page))
          order.splice(
            previous === undefined ? order.length : order.indexOf(previous) + 1,
            0,
            page
          )
        sections.set(page, sections.get(page) ?? section)
        previous = page
      }
    }

    return new Map(order.map((page) => [page, sections.get(page)]))
  }
}

/** A group is an item that holds further links, or a list after a caption. */
function itemsIn(parent: Parents, section: string | undefined): MenuItem[] {
  let caption: string | undefined

  return elementsIn(parent).flatMap((child) => {
    // The link to the page itself may be a bare `#`.
    const url =
      targetOf(child) ??
      (child.tagName === 'a' && child.properties.href === '#' && wordsIn(child)
        ? ''
        : undefined)
    if (url !== undefined) return {url, section}
    if (classesOf(child).includes('caption')) caption = labelOf(child)
    const isGroup =
      section === undefined &&
      named('li', 'section', 'details')(child) &&
      holdsItems(child)
    return itemsIn(
      child,
      section ?? caption ?? (isGroup ? labelOf(child) : undefined)
    )
  })
}

function holdsItems(group: Element): boolean {
  const links = findAll(group, targetOf).filter(
    (link) => !targetOf(link)!.includes('#')
  )
  const label = labelOf(group)
  return links.some((link) => labelOf(link) !== label)
}

function labelOf(element: Element): string | undefined {
  for (const child of element.children) {
    const label = child.type === 'element' ? labelOf(child) : wordsIn(child)
    if (label) return detached(label)
  }

  return undefined
}
