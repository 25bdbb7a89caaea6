import {groupBy} from '@unified-topic/core'
import {titleBlockOf} from '@unified-topic/core/description'
import type {BuiltPage} from './read.js'

const separator = /\s+(?:[|·•»«–—-]|::)\s+/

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
    const {title} = page
    const heading = titleBlockOf(page.opening())?.text.replaceAll(/\s+/g, ' ')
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

/** Mark the pages that have the title and the text of another; the original is in the language that most pages have. */
export function markCopies(pages: BuiltPage[]): void {
  const own = pages.filter(
    (page) =>
      page.kind === 'content' &&
      !page.status &&
      page.opening().some(({role}) => role === 'paragraph')
  )

  const byLanguage = groupBy(own, ({language}) => language)
  const sizeOf = ({language}: BuiltPage) => byLanguage.get(language)!.length

  for (const same of groupBy(own, (page) =>
    [
      page.title,
      ...page
        .opening()
        .filter(({role}) => role === 'paragraph')
        .map(({text}) => text)
    ].join('\n')
  ).values())
    for (const page of same
      .sort((a, b) => sizeOf(b) - sizeOf(a) || a.path.length - b.path.length)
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
