import {groupBy, lettersOf} from '@unified-topic/core'
import type {BuiltPage} from './page.js'

const separator = /\s+(?:[|·•»«›/–—-]|::|--)\s+|\s*[|｜]\s*|:\s+/g

/** What a tool calls a page that has no title. */
const placeholder =
  /^(?:untitled(?: document| page)?|document|index|no title|<no title>|search|)$/i

/** Give the pages of one language their own titles, and get the name of their site; `labelOf` gives what a menu calls a page. */
export function settleTitles(
  pages: BuiltPage[],
  labelOf: (page: BuiltPage) => string | undefined
): string | undefined {
  const ends = commonEnds(pages)
  const declared = pages.find(({head}) => head.siteName)?.head.siteName
  const names = new Set([...ends, declared ?? ''].map(lettersOf))
  const headings = groupBy(
    pages.flatMap((page) => [
      ...new Set(page.headings.slice(0, 2).map(({text}) => text))
    ]),
    String
  )
  // A theme may set the site's name as a heading on every page.
  const isThemes = (text: string) =>
    names.has(lettersOf(text)) ||
    isMost(headings.get(text)?.length ?? 0, pages, 2)
  const shared = groupBy(pages, ({head}) => head.title)

  for (const page of pages) {
    const own = withoutEnds(page.head.title, ends)
    const candidates = page.headings.filter(({text}) => !isThemes(text))
    const heading = (candidates.find(({rank}) => rank === 1) ?? candidates[0])
      ?.text
    const parts = new Set(partsOf(page.head.title).map(lettersOf))
    const repeated = candidates.find(
      ({rank, text}) => rank < 3 && parts.has(lettersOf(text))
    )?.text
    const saysNothing =
      placeholder.test(own) ||
      names.has(lettersOf(own)) ||
      isMost(shared.get(page.head.title)!.length, pages, 2)

    if (!saysNothing) page.title = repeated ?? own
    else if (page.isHome) page.title = ''
    else
      page.title =
        heading ?? labelOf(page) ?? (placeholder.test(own) ? '' : own)
  }

  const home = pages.find(({isHome}) => isHome)
  const [common] = ends
  const name =
    (declared && (common ?? declared).includes(declared) ? declared : common) ??
    (home && !placeholder.test(home.head.title) ? home.head.title : undefined)
  // The list calls it “Home”.
  if (home && home.title === name) home.title = ''
  return name
}

/** Find what most titles end or begin with, the longest first. */
function commonEnds(pages: BuiltPage[]): string[] {
  const titles = [...new Set(pages.map(({head}) => head.title))]
  const ends = titles.flatMap((title) => {
    const signs = [...title.matchAll(separator)]
    return [
      ...new Set([
        title,
        ...signs.flatMap(({0: sign, index}) => [
          title.slice(index + sign.length),
          title.slice(0, index)
        ])
      ])
    ]
  })
  const declared = pages.find(({head}) => head.siteName)?.head.siteName
  const common = [...groupBy(ends, String)].filter(
    ([end, {length}]) => end && (isMost(length, titles, 1) || end === declared)
  )
  return common.map(([end]) => end).sort((a, b) => b.length - a.length)
}

function isMost(count: number, all: unknown[], above: number): boolean {
  return count > above && count > all.length / 2
}

function withoutEnds(title: string, ends: string[]): string {
  if (ends.includes(title.replace(/^[\s|·–—-]+/, ''))) return ''
  const signs = [...title.matchAll(separator)]
  const last = signs.find(({0: sign, index}) =>
    ends.includes(title.slice(index + sign.length))
  )
  const first = signs.findLast(
    ({index}) =>
      index < (last?.index ?? Infinity) && ends.includes(title.slice(0, index))
  )
  return title.slice(first ? first.index + first[0].length : 0, last?.index)
}

/** List what stands before each separator of a title, or after it; a colon is as often a part of the page's own. */
function partsOf(title: string): string[] {
  const signs = [...title.matchAll(separator)]
  return [
    title,
    ...signs.flatMap(({0: sign, index}) => [
      title.slice(0, index),
      ...(sign.startsWith(':') ? [] : [title.slice(index + sign.length)])
    ])
  ]
}
