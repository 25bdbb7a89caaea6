import {groupBy} from '@unified-topic/core'
import type {MenuItem} from './menus.js'
import {leavesOf} from './outline.js'
import type {BuiltPage} from './page.js'
import type {PageAt} from './teasers.js'

interface Stop {
  page: BuiltPage
  label?: string
  section?: string | undefined
}

/** The menus of a site, each kept once. */
export class Menus {
  readonly #menus = new Map<string, {items: MenuItem[]; holders: Set<string>}>()

  /** Take note of a page's menus. */
  note(holder: string, menus: MenuItem[][]): void {
    for (const items of menus) {
      const key = items.map(({url}) => url).join(' ')
      if (!this.#menus.has(key))
        this.#menus.set(key, {items, holders: new Set()})
      this.#menus.get(key)!.holders.add(holder)
    }
  }

  /** Every address that they have. */
  get urls(): string[] {
    return [
      ...new Set(
        [...this.#menus.values()].flatMap(({items}) =>
          items.map(({url}) => url)
        )
      )
    ]
  }

  /** Get them as lists of the site's pages, each with the paths of the pages that show it. */
  resolve(pageAt: PageAt): Array<{stops: Stop[]; holders: Set<string>}> {
    return Array.from(this.#menus.values(), ({holders, items}) => ({
      holders,
      stops: withSections(items).flatMap(({url, ...rest}) => {
        const page = pageAt(url)
        return page ? {...rest, page} : []
      })
    }))
  }
}

/** A section is an item's outermost group, below any that holds nearly the whole menu. */
function withSections(
  items: MenuItem[]
): Array<MenuItem & Pick<Stop, 'section'>> {
  const [largest = []] = [
    ...groupBy(items, ({groups}) => groups[0]).values()
  ].sort((a, b) => b.length - a.length)
  const wraps =
    largest.length > 0.8 * items.length &&
    largest.filter(({groups}) => groups[1]).length > largest.length / 2
  const wrapper = wraps ? largest[0]!.groups[0] : undefined
  return items.map((item) => ({
    ...item,
    section: item.groups[Number(item.groups[0] === wrapper)] ?? item.groups[0]
  }))
}

type Resolved = ReturnType<Menus['resolve']>

/** Get what the menus that several pages show call each page. */
export function labelsIn(menus: Resolved): Map<BuiltPage, string> {
  const shown = new Map<BuiltPage, number>()
  const labels = new Map<BuiltPage, string>()

  for (const {holders, stops} of menus) {
    for (const {label = '', page} of stops) {
      shown.set(page, (shown.get(page) ?? 0) + holders.size)
      if (shown.get(page)! > 1 && !labels.get(page)) labels.set(page, label)
    }
  }

  return labels
}

/** Give each page its place: docs follow the navigation, and posts come after them, the newest first. */
export function placePages(
  pages: BuiltPage[],
  menus: Resolved,
  pageAt: PageAt
): void {
  const listed = new Set(
    pages.filter(
      ({kind, status}) => !status && (kind === 'content' || kind === 'list')
    )
  )
  const onlyListed = (stops: Stop[]) =>
    stops.filter(({page}) => listed.has(page))
  // An archive is no navigation, since its pages do not show it.
  const shared = menus
    .filter(({holders, stops}) =>
      stops.some(({page}) => page.kind === 'content' && holders.has(page.path))
    )
    .map(({stops}) => onlyListed(stops))
  const posts = postsAmong([...listed], shared)
  const byLength = (all: Stop[][]) =>
    all
      .map((stops) => onlyListed(stops).filter(({page}) => !posts.has(page)))
      .sort((a, b) => sizeOf(b) - sizeOf(a))

  const chains = chainsOf([...listed], pageAt)
  const [contents = [], ...lesser] = byLength(
    pages.map((page) => contentsOf(page, pageAt))
  ).filter((stops) => follows(stops, pageAt))
  // A table of contents that has most pages is as good as a menu.
  const isWhole =
    sizeOf(contents) >
    Math.max(sizeOf(shared.flat()), (listed.size - posts.size) / 2)
  const leading = byLength([...shared, ...chains, isWhole ? contents : []])
  const order = merged([
    ...leading,
    ...byLength(menus.map(({stops}) => stops)),
    contents,
    ...lesser
  ])
  const sections = new Map<BuiltPage, string>()
  for (const {page, section} of leading.flat())
    if (section && !sections.has(page)) sections.set(page, section)

  for (const [rank, page] of order.entries())
    page.place = {rank, section: sections.get(page)}
  for (const page of posts)
    page.place = {rank: order.length, section: undefined, isPost: true}
}

/** Get the pages that a page's lists of links lead to, each under its heading. */
function contentsOf({outline}: BuiltPage, pageAt: PageAt): Stop[] {
  let section: string | undefined

  return leavesOf(outline).flatMap(({linked, links = [], rank, size, text}) => {
    if (rank > 1 && linked === 0) section = text
    return links.flatMap(({url}) => {
      const page = linked > size / 3 && pageAt(url)
      return page ? {page, section} : []
    })
  })
}

/** An index of terms goes against the pages' links to the next. */
function follows(stops: Stop[], pageAt: PageAt): boolean {
  const order = new Map(
    [...new Set(stops.map(({page}) => page))].map((page, index) => [
      page,
      index
    ])
  )
  const steps = [...order].flatMap(
    ([{next}, index]) => (order.get(pageAt(next ?? '')!) ?? NaN) - index || []
  )
  return steps.filter((step) => step < 0).length <= steps.length / 10
}

function sizeOf(stops: Stop[]): number {
  return new Set(stops.map(({page}) => page)).size
}

/** Pages with dates are posts, unless a menu has most of those in their folder. */
function postsAmong(pages: BuiltPage[], menus: Stop[][]): Set<BuiltPage> {
  const inMenus = new Set(menus.flat().map(({page}) => page))
  const own = pages.filter(({isHome, kind}) => kind === 'content' && !isHome)
  const byFolder = groupBy(own, ({language, path}) => {
    const [folder, ...rest] = path.replace(`${language}/`, '').split('/')
    return rest.length > 1 || (rest[0] && !rest[0].startsWith('index.'))
      ? folder!.replace(/^\d+$/, '')
      : ''
  })

  return new Set(
    [...byFolder].flatMap(([folder, all]) => {
      const same = all.filter(({date}) => date !== undefined)
      // A date here and there is only a part of the text.
      if (same.length < all.length / 4) return []
      const isBlog = /^(?:blog|news|posts?)$/.test(folder)
      const others = same.filter((page) => !inMenus.has(page))
      return isBlog
        ? same
        : others.length > same.length / 3
          ? folder
            ? same
            : others
          : []
    })
  )
}

/** Follow each page's link to the next, from those that none leads to. */
function chainsOf(pages: BuiltPage[], pageAt: PageAt): Stop[][] {
  const nextOf = ({next}: BuiltPage) => (next ? pageAt(next) : undefined)
  const later = new Set(pages.map(nextOf))
  const seen = new Set<BuiltPage>()

  return pages
    .filter((page) => !later.has(page) && nextOf(page))
    .map((first) => {
      const chain: Stop[] = []
      for (
        let page: BuiltPage | undefined = first;
        page && !seen.has(page);
        page = nextOf(page)
      ) {
        seen.add(page)
        chain.push({page})
      }
      return chain
    })
}

/** Join lists into one order: the first leads, and what only another has follows its neighbour there. */
function merged(lists: Stop[][]): BuiltPage[] {
  const order: BuiltPage[] = []
  const known = new Set<BuiltPage>()

  for (const stops of lists) {
    const first = stops.find(({page}) => known.has(page) && !page.isHome)?.page
    // What stands before the first page that is known goes before it.
    let at = first ? order.indexOf(first) : order.length

    for (const {page} of stops.some(({page}) => !known.has(page))
      ? stops
      : []) {
      if (!known.has(page)) order.splice(at++, 0, page)
      else if (!page.isHome) at = order.indexOf(page) + 1
      known.add(page)
    }
  }

  return order
}
