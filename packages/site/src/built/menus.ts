import type {Element, Parents} from 'hast'
import {elementsIn, findAll} from 'rehype-topic/elements'
import {classesOf} from 'rehype-topic/names'
import {attributeOf, classed, named, silentTags, wordsIn} from './elements.js'

/** A link of a menu, with the names of the groups that it is in, the outermost first. */
export interface MenuItem {
  url: string
  label: string
  groups: string[]
}

/** The ways in which a page shows the order of its site. */
export interface Navigation {
  menus: MenuItem[][]
  next: string | undefined
}

type Resolve = (href: string) => string | undefined

const hasMenuClass = classed(
  /^(?:(?:sphinx)?sidebar(?:-tree|-nav|-menu)?|menu|toc|toctree-wrapper)$/i
)
const isList = named('dl', 'ol', 'ul')
const hasTitleClass = classed(/(?:heading|title|label|header)$/)

/** These lead from one page to its neighbours, and say nothing of the whole. */
const local =
  /breadcrumb|pagina|pager|prev|next|footer|related|language|version/i

/** Find the menus of a page, and the page that it says comes next; `own` is its address. */
export function navigationOf(
  tree: Parents,
  resolve: Resolve,
  own: string
): Navigation {
  const isLocal = (each: Element) =>
    each.tagName === 'footer' ||
    (isMenu(each) &&
      local.test(
        `${classesOf(each).join(' ')} ${attributeOf(each, 'ariaLabel')}`
      ))
  // The link to the page itself may be a bare `#`.
  const targetOf = (href: string) => {
    const url = resolve(href)
    return url === '' && !/#./.test(href) ? own : url
  }
  const menus = findAll(tree, (each) => isLocal(each) || isMenu(each))
    .filter((each) => !isLocal(each))
    .map((each) => itemsIn(each, targetOf))
    .filter(({length}) => length > 1)
  const [next] = findAll(tree, isNextLink)

  return {
    menus,
    next: next && (resolve(attributeOf(next, 'href')!) || undefined)
  }
}

function isMenu(element: Element): boolean {
  const {properties, tagName} = element
  if (
    tagName === 'nav' ||
    properties.role === 'navigation' ||
    hasMenuClass(element)
  )
    return !findAll(element, named('article', 'main'))[0]
  return (
    isList(element) &&
    elementsIn(element).every(
      (item) =>
        item.tagName === 'dd' || opensWithLink(item) || findAll(item, isList)[0]
    )
  )
}

function opensWithLink(element: Element): boolean {
  const first = element.children.find(
    (child) =>
      child.type === 'element' ||
      (child.type === 'text' && /\p{L}/u.test(child.value))
  )
  return (
    first?.type === 'element' && (first.tagName === 'a' || opensWithLink(first))
  )
}

function isNextLink({
  properties: {accessKey, className, href, rel},
  tagName
}: Element): boolean {
  if ((tagName !== 'a' && tagName !== 'link') || typeof href !== 'string')
    return false
  return (
    [rel, className].some(
      (names) => names && /(?:^|[,_-])next(?:$|[,_-])/.test(String(names))
    ) ||
    (accessKey !== undefined && String(accessKey) === 'n')
  )
}

/** A group is an item that holds further links, or what follows a caption. */
function itemsIn(
  parent: Parents,
  resolve: Resolve,
  items: MenuItem[] = []
): MenuItem[] {
  let caption: string | undefined

  for (const child of parent.children) {
    if (child.type !== 'element' || silentTags.has(child.tagName)) continue
    const href = child.tagName === 'a' ? attributeOf(child, 'href') : undefined
    const url = href !== undefined && resolve(href)
    const start = items.length

    if (url) items.push({url, label: wordsIn(child), groups: []})
    else if (href === undefined) itemsIn(child, resolve, items)

    if (items.length === start) {
      if (isCaption(child)) caption = wordsIn(child) || caption
      continue
    }

    const label = /^(?:details|li|section)$/.test(child.tagName)
      ? labelOf(child)
      : ''
    const own = items.slice(start)
    const isGroup = label && own.some((item) => !item.label.includes(label))

    for (const {groups} of own) {
      if (isGroup && groups[0] !== label) groups.unshift(label)
      if (caption) groups.unshift(caption)
    }
  }

  return items
}

function isCaption(element: Element): boolean {
  return (
    classesOf(element).includes('caption') ||
    (element.tagName === 'li' && hasTitleClass(element))
  )
}

/** The label of a group is its first link or heading, or else its first words. */
function labelOf(element: Element): string {
  for (const child of element.children) {
    const isWhole =
      child.type !== 'element' ||
      /^(?:a|button|h\d|label|p|summary)$/.test(child.tagName)
    const label = isWhole
      ? wordsIn(child)
      : silentTags.has(child.tagName)
        ? ''
        : labelOf(child)
    if (/\p{L}/u.test(label)) return label
  }

  return ''
}
