import {groupBy, primaryLanguage} from '@unified-topic/core'
import type {BuiltPage} from './read.js'

const separator = /\s+(?:[|·•»«–—-]|::)\s+/

/** Text on this many pages with different titles is the theme's. */
const leastPages = 3

/** Tell whether a page is the home of its site, or of one of its languages. */
export function isHome({file, language}: BuiltPage): boolean {
  const folder = /^(?:([^/]+)\/)?index\.html?$/.exec(file)
  return Boolean(
    folder &&
    (folder[1] === undefined ||
      (language && primaryLanguage(folder[1]) === primaryLanguage(language)))
  )
}

/** Get the description in a page's head. */
export function metaOf({head}: BuiltPage): string {
  return head.tags.find(({name}) => name === 'description')?.text ?? ''
}

/** Find the descriptions that are the site's and no page's: a home page's, and one that most pages of a language share. */
export function defaultsAmong(pages: BuiltPage[]): Set<string> {
  const shared = [...groupBy(pages, ({language}) => language).values()].flatMap(
    (same) =>
      sharedByMost(same.map(({head}) => head.tags.map(({text}) => text)))
  )
  return new Set([
    '',
    ...shared,
    ...pages.filter(isHome).flatMap(({head}) => head.tags.map(({text}) => text))
  ])
}

/** Take the site's name off the titles of its pages, and give that name. */
export function stripSiteName(pages: BuiltPage[]): string | undefined {
  const endsOf = ({title}: BuiltPage) => {
    const signs = [...title.matchAll(new RegExp(separator, 'g'))]
    return signs.length > 0
      ? signs.flatMap(({0: sign, index}) => [
          title.slice(index + sign.length),
          title.slice(0, index)
        ])
      : [title]
  }
  const name =
    sharedByMost(pages.map(endsOf)).sort((a, b) => b.length - a.length)[0] ||
    pages.find(({head}) => head.siteName)?.head.siteName

  for (const page of pages) {
    const {blocks, title} = page
    const heading = blocks
      .find(({depth}) => depth === 1)
      ?.text.replaceAll(/\s+/g, ' ')
    const rest = !name
      ? ''
      : title.endsWith(name)
        ? title.slice(0, -name.length)
        : title.startsWith(name)
          ? title.slice(name.length)
          : ''
    const parts = rest.split(separator)
    const own =
      parts.length > 1 && parts.includes('')
        ? rest.replace(
            new RegExp(`^${separator.source}|${separator.source}$`),
            ''
          )
        : title
    // A title that is only the site's says less than the heading, and one that goes on after it says more than is the page's.
    const isHeading =
      heading &&
      heading !== name &&
      (own === name || own === '' || own.split(separator)[0] === heading)
    page.title = isHeading ? heading : own
  }

  return name
}

/** Take the text that the theme repeats out of each page; lists and copies repeat the pages' own. */
export function stripTheme(pages: BuiltPage[]): void {
  const holders = new Map<string, Set<string>>()

  for (const {blocks, file, kind, status, title} of pages) {
    for (const {role, text} of kind || status ? [] : blocks) {
      const titles = holders.get(text) ?? new Set()
      if (role !== 'heading' && titles.size < leastPages)
        holders.set(text, titles.add(title || file))
    }
  }

  for (const page of pages)
    page.blocks = page.blocks.filter(
      ({role, text}) =>
        role === 'code' || holders.get(text)?.size !== leastPages
    )
}

/** Mark the pages that have the title and the text of another; the original is in the language that most pages have. */
export function markCopies(pages: BuiltPage[]): void {
  const own = pages.filter(
    ({blocks, kind, status}) =>
      !kind && !status && blocks.some(({role}) => role === 'paragraph')
  )

  const byLanguage = groupBy(own, ({language}) => language)
  const sizeOf = ({language}: BuiltPage) => byLanguage.get(language)!.length

  for (const same of groupBy(own, ({blocks, title}) =>
    [
      title,
      ...blocks.filter(({role}) => role === 'paragraph').map(({text}) => text)
    ].join('\n')
  ).values())
    for (const page of same
      .sort((a, b) => sizeOf(b) - sizeOf(a) || a.file.length - b.file.length)
      .slice(1))
      if (page.language !== same[0]!.language) page.kind = 'copy'
}

function sharedByMost(lists: string[][]): string[] {
  return [
    ...groupBy(
      lists.flatMap((list) => [...new Set(list)]),
      String
    )
  ]
    .filter(([, {length}]) => length > 1 && length > lists.length / 2)
    .map(([text]) => text)
}
