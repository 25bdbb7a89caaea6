import {cached, lettersOf} from '@unified-topic/core'
import {leavesOf, type Part} from './outline.js'
import type {BuiltPage} from './page.js'

/** What a page shows of other pages. */
export interface Teasers {
  /** The pages whose titles it has as headings or before their openings; one that is not in the folder is `undefined`. */
  targets: Array<BuiltPage | undefined>
  /** Those titles and openings. */
  parts: Set<Part>
}

export type PageAt = (url: string) => BuiltPage | undefined

/** A date, a byline and tags may stand between a title and its opening. */
const longestGap = 6

/** A shorter text is in many pages by chance. */
const leastSize = 20

/** A card that sums a page up in other words than its own has no more text than this. */
const longestCard = 900

/** Make the function that finds the titles and openings of other pages in a page. */
export function teaserFinder(
  pageAt: PageAt,
  isOnSite: (url: string) => boolean
): (page: BuiltPage) => Teasers {
  const hashesOf = cached(
    (page: BuiltPage) => new Set(leavesOf(page.outline).map(({hash}) => hash))
  )
  const openingOf = cached(({declared, outline}: BuiltPage) =>
    lettersOf(
      [
        ...declared,
        ...leavesOf(outline)
          .slice(0, 30)
          .map(({text}) => text)
      ].join('')
    )
  )
  const proseOf = cached((page: BuiltPage) =>
    lettersOf(
      page
        .opening()
        .slice(0, 12)
        .map(({text}) => text.slice(0, 600))
        .join('')
    )
  )
  const titleOf = cached(({title}: BuiltPage) => lettersOf(title))

  function repeats(part: Part, page: BuiltPage): boolean {
    if (hashesOf(page).has(part.hash)) return true
    const pieces = lettersOf(part.text).match(/.{12}/gu) ?? []
    const isMostlyIn = (text: string) =>
      pieces.filter((piece) => text.includes(piece)).length > pieces.length / 2
    // The prose may have to be read first.
    return (
      isMostlyIn(openingOf(page)) || isMostlyIn(openingOf(page) + proseOf(page))
    )
  }

  return (page) => {
    const leaves = leavesOf(page.outline)
    const linked = new Map(
      leaves
        .flatMap(({links = []}) => links.flatMap(({url}) => pageAt(url) ?? []))
        .map((each) => [titleOf(each), each])
    )
    const found: Teasers = {targets: [], parts: new Set()}
    const titles = new Map<Part, BuiltPage | undefined>()
    let current: {target: BuiltPage; title: Part; at: number} | undefined

    for (const [index, part] of leaves.entries()) {
      const isLink = part.linked > 0.6 * part.size
      const target =
        linked.size > 0 && (part.rank || isLink)
          ? linked.get(lettersOf(part.text))
          : undefined

      if (
        target &&
        target !== page &&
        titleOf(target) !== titleOf(page) &&
        (part.rank || !hasHeading(target, page))
      ) {
        current = {target, title: part, at: index}
        if (part.rank) titles.set(part, target)
      } else if (
        part.rank &&
        isLink &&
        part.links!.every(({url}) => isOnSite(url) && !pageAt(url))
      ) {
        titles.set(part, undefined)
      } else if (
        current &&
        index - current.at <= longestGap &&
        part.size >= leastSize &&
        repeats(part, current.target)
      ) {
        found.parts.add(part)
        titles.set(current.title, current.target)
        current.at = index
      }
    }

    for (const part of titles.keys()) found.parts.add(part)
    addCards(page.outline, titles, found.parts)
    found.targets = [...titles.values()]
    return found
  }
}

/** A post links to its tag's page, which repeats the post and not the other way round. */
function hasHeading(page: BuiltPage, other: BuiltPage): boolean {
  const title = lettersOf(other.title)
  return leavesOf(page.outline).some(
    ({rank, text}) => rank > 0 && lettersOf(text) === title
  )
}

/** All of an `<article>` that opens with another page's title is that page's, and so is a small box whose page cannot be compared. */
function addCards(
  part: Part,
  titles: Map<Part, BuiltPage | undefined>,
  found: Set<Part>
): void {
  if (!part.parts || titles.size === 0) return
  const leaves = leavesOf(part)
  const [title, ...others] = leaves.filter((each) => titles.has(each))
  if (!title) return

  const opens = leaves.find(({rank}) => rank > 0) === title
  const isCard =
    part.hint === 'article' || (!titles.get(title) && part.size < longestCard)
  if (opens && isCard && others.length === 0)
    for (const leaf of leaves) found.add(leaf)
  else for (const each of part.parts) addCards(each, titles, found)
}
