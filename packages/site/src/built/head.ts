import {detached, isRecord, oneLine} from '@unified-topic/core'
import type {Element, Root} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {timeIn} from './dates.js'
import {attributeOf, named} from './elements.js'

/** What a page says of itself in its tags. */
export interface Head {
  title: string
  /** Its descriptions: those for search engines, then those of Open Graph and Twitter. */
  descriptions: string[]
  /** Whether it has one for search engines. */
  hasDescription: boolean
  /** The tags that should hold one, by the other tags of their kind. */
  wanted: string[]
  canonical: string | undefined
  /** Its address and the site's name, as Open Graph has them. */
  url: string | undefined
  siteName: string | undefined
  base: string | undefined
  date: number | undefined
  tags: string[]
  /** Its links to a Markdown copy and to llms.txt. */
  links: {copy: string | undefined; list: string | undefined}
  /** Whether it says that it is in UTF-8; in any other, only ASCII is safe to add. */
  isUtf8: boolean
}

export const descriptionNames = [
  'description',
  'og:description',
  'twitter:description'
]

const dateNames = [
  'article:published_time',
  'og:article:published_time',
  'datepublished',
  'article:published',
  'citation_publication_date',
  'dcterms.date',
  'dc.date',
  'date'
]

/** A script of JSON-LD, with its text as the first group. */
export const jsonLd =
  /<script\b[^<>]*application\/ld\+json[^<>]*>([^]*?)<\/script/gi

/** Read the head of a page; a framework that streams puts some of its tags in the body. */
export function headOf(tree: Root, source: string): Head {
  const all = findAll(tree, named('base', 'link', 'meta', 'svg', 'title'))
  const names = all.map(nameOf)
  const contentsOf = (...wanted: string[]) =>
    wanted
      .flatMap((name) => all.filter((_, index) => names[index] === name))
      .map(contentOf)
  const hrefOf = (test: (element: Element) => boolean) => {
    const link = all.find(test)
    return link && detached(attributeOf(link, 'href') ?? '')
  }
  const linkTo = (rel: string, type?: string) =>
    hrefOf(
      (each) =>
        attributeOf(each, 'rel')?.toLowerCase() === rel &&
        (!type || attributeOf(each, 'type') === type)
    )
  const title = all.find(named('title'))?.children[0]
  const [time] = [...contentsOf(...dateNames), ...publishedIn(source)]
    .map(timeIn)
    .filter(Boolean)

  return {
    title: title?.type === 'text' ? detached(oneLine(title.value)) : '',
    descriptions: contentsOf(...descriptionNames),
    hasDescription: contentsOf('description').some(Boolean),
    wanted: ['', 'og:', 'twitter:']
      .filter((kind) => !kind || names.some((name) => name.startsWith(kind)))
      .map((kind) => `${kind}description`),
    canonical: linkTo('canonical'),
    url: contentsOf('og:url')[0],
    siteName: contentsOf('og:site_name')[0],
    base: hrefOf(named('base')),
    date: time,
    tags: contentsOf('article:tag').filter(Boolean),
    links: {
      copy: linkTo('alternate', 'text/markdown'),
      list: linkTo('describedby')
    },
    isUtf8: all.some((each) =>
      /^(?:.*charset=)?utf-?8$/i.test(
        attributeOf(each, 'charSet') ?? attributeOf(each, 'content') ?? ''
      )
    )
  }
}

/** Get the name of a `<meta>`, in lower case. */
export function nameOf(tag: Element): string {
  const name =
    attributeOf(tag, 'name') ??
    attributeOf(tag, 'property') ??
    attributeOf(tag, 'itemProp')
  return tag.properties.itemProp &&
    name === 'description' &&
    !tag.properties.name
    ? ''
    : (name ?? '').toLowerCase()
}

/** Get the content of a `<meta>`, on one line. */
export function contentOf(tag: Element): string {
  return detached(oneLine(attributeOf(tag, 'content') ?? ''))
}

/** List the things that a script of JSON-LD describes; a broken one has none. */
export function thingsIn(json: string): Array<Record<string, unknown>> {
  try {
    return [JSON.parse(json) as unknown]
      .flat()
      .flatMap((each): unknown => (isRecord(each) && each['@graph']) || each)
      .filter(isRecord)
  } catch {
    return []
  }
}

function publishedIn(source: string): string[] {
  return [...source.matchAll(jsonLd)]
    .flatMap(([, json]) => thingsIn(json!))
    .map(({datePublished}) => String(datePublished))
}
