import {isTurnedOff, statusIn} from '@unified-topic/core/page'
import type {AnalyzedPage, Page, Site, SiteOptions} from '@unified-topic/site'

/** A function that analyzes a site. */
type Analyze = (pages: Page[], options?: SiteOptions | null) => Site

/** One of a host's pages, with the others that are related to it. */
export interface Analysis<Item> {
  related: Item[]
  /** Tags that it lacks, the best first. */
  suggestedTags: string[]
}

interface Known {
  options: string
  pages: Map<string, {given: Page; found: AnalyzedPage}>
}

/** A build asks about a few collections, many times each. */
const memory = 16
const known: Known[] = []

/** Get what a site's analysis says about one of its items; the site is analyzed anew only once it has changed. */
export function analysisOf<Item>(
  id: string | undefined,
  items: readonly Item[],
  pageOf: (item: Item) => Page,
  analyze: Analyze,
  options?: SiteOptions | null
): Analysis<Item> {
  const pages = items.map(pageOf)
  const key = JSON.stringify(options ?? {})
  let site = known.find(
    (each) =>
      each.options === key &&
      each.pages.size === pages.length &&
      pages.every((page) => isSame(page, each.pages.get(page.id)?.given))
  )

  if (!site) {
    site = {
      options: key,
      pages: new Map(
        analyze(pages, options).pages.map((found, index) => [
          found.id,
          {given: pages[index]!, found}
        ])
      )
    }
    known.unshift(site)
    known.splice(memory)
  }

  const {related = [], suggestedTags = []} = site.pages.get(id!)?.found ?? {}

  return {
    related: related.map(
      (other) => items[pages.findIndex((page) => page.id === other.id)]!
    ),
    suggestedTags: suggestedTags.map(({name}) => name)
  }
}

function isSame(a: Page, b: Page | undefined): boolean {
  return (
    a.text === b?.text &&
    (a.data === b.data ||
      (statusIn(a.data) === statusIn(b.data) &&
        isTurnedOff(a.data) === isTurnedOff(b.data) &&
        ['title', 'tags'].every(
          (name) => String(a.data?.[name]) === String(b.data?.[name])
        )))
  )
}
