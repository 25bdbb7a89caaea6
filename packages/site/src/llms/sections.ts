import {groupBy} from '@unified-topic/core'
import type {SitePage} from '../page.js'

/** What is needed of a page to give it a section. */
export interface Placed extends Partial<Pick<SitePage, 'date' | 'place'>> {
  /** The parts of its path; the home page has none. */
  parts: string[]
  /** The section that the owner has put it in. */
  chosen?: string | undefined
}

/** The section of the pages that are in no other. */
const topSection = 'Pages'
const laterSection = 'More pages'

/** The section that a reader who is short of room may skip. */
export const optionalSection = 'Optional'

/** Sort pages into sections: the owner's first, then by the navigation, then by folder. */
export function sectionsOf<Page extends Placed>(
  pages: Page[],
  chosen: string[]
): Array<[name: string, pages: Page[]]> {
  const folderOf = folderFinder(pages.map(({parts}) => parts))
  const rankOf = ({parts, place}: Page) =>
    parts.length === 0 ? -1 : place?.isPost ? 2e9 : (place?.rank ?? 1e9)
  const sectionOf = ({parts, place}: Page) =>
    (parts.length > 0 && place?.section) ||
    folderOf(parts, place?.isPost) ||
    (place?.isPost ? 'Posts' : topSection)
  const sorted = pages.toSorted(
    (a, b) =>
      rankOf(a) - rankOf(b) ||
      (a.place?.isPost ? b.date! - a.date! : 0) ||
      Number(sectionOf(a) !== topSection) -
        Number(sectionOf(b) !== topSection) ||
      sectionOf(a).localeCompare(sectionOf(b), 'en')
  )

  const free = sorted.filter((page) => !page.chosen)
  const sizes = groupBy(free, (page) => sectionOf(page).toLowerCase())
  const names = free.map((page) => {
    const same = sizes.get(sectionOf(page).toLowerCase())!
    return same.length > 1
      ? sectionOf(same[0]!)
      : page.place?.isPost
        ? 'Posts'
        : topSection
  })

  // Further down the navigation, a page in no section would jump to the top: one stays with those before it, and several get their own.
  for (const [index, {place}] of free.entries()) {
    const before = names[index - 1] ?? topSection
    if (
      !place ||
      place.isPost ||
      names[index] !== topSection ||
      before === topSection
    )
      continue
    const isAlone = names[index + 1] !== topSection || !free[index + 1]!.place
    names[index] = isAlone ? before : laterSection
  }

  const nameOf = new Map(free.map((page, index) => [page, names[index]!]))
  const own = (name: string): Array<[string, Page[]]> => [
    [name, sorted.filter((page) => page.chosen === name)]
  ]

  return [
    ...chosen.filter((name) => name !== optionalSection).flatMap(own),
    ...groupBy(free, (page) => nameOf.get(page)!),
    ...own(optionalSection)
  ].filter(([, {length}]) => length > 0)
}

/** Make a name of a part of a path. */
export function nameFrom(part: string): string {
  const decoded = new URLSearchParams(
    `a=${part.replaceAll(/[+&]/g, encodeURIComponent)}`
  ).get('a')!
  const name = decoded
    .replace(/(?:\.html?)?\.md$|\.html?$/, '')
    .replaceAll(/[-_]+/g, ' ')
    .trim()
  return name.charAt(0).toUpperCase() + name.slice(1)
}

/** A section is a page's first folder below those that all pages share; one that is a number is a part of a date. */
function folderFinder(
  paths: string[][]
): (parts: string[], isPost?: boolean) => string {
  const deep = paths.filter(({length}) => length > 0)
  let depth = 0
  while (
    deep.some((parts) => parts.length > depth + 2) &&
    deep.every((parts) => parts[depth] === deep[0]![depth])
  )
    depth++
  const folders = new Set(
    deep.filter(({length}) => length > depth + 1).map((parts) => parts[depth])
  )

  return (parts, isPost) => {
    const folder = parts[depth]
    if (!folders.has(folder)) return ''
    // Posts stay in one order, whatever category their paths begin with.
    if (
      /^\d+$/.test(folder!) ||
      (isPost && !/^(?:articles|blog|news|notes)$/.test(folder!))
    )
      return 'Posts'
    return nameFrom(folder!)
  }
}
