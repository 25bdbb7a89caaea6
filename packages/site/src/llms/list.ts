import {
  asFolder,
  aString,
  escapePath,
  groupBy,
  ofType,
  oneLine,
  resolve,
  type Optional
} from '@unified-topic/core'
import type {Described} from '../describe.js'
import type {SitePage} from '../page.js'
import type {AnalyzedPage, Site} from '../results.js'

interface Settings {
  /** The site's name (default: the title of its home page). */
  title: string | undefined
  /** A line that sums the site up (default: the description of its home page). */
  description: string | undefined
  /** The site's address, under which the pages' addresses lie (default: none). */
  baseUrl: string | undefined
}

/** The options of `toLlmsTxt`. */
export type LlmsTxtOptions = Optional<Settings>

type Listed = Pick<
  AnalyzedPage,
  'description' | 'id' | 'title' | 'unlisted' | 'url'
> &
  Partial<Pick<SitePage, 'isHome' | 'place'>>

/** A line of a list. */
export interface Entry<Page> {
  page: Page
  title: string
  url: string
  section: string
}

/** The section of the pages that are in no folder. */
const topSection = 'Pages'

const aUrl = ofType(
  'an absolute URL',
  (value) => typeof value === 'string' && URL.canParse(value)
)

/** Write the `llms.txt` of a site: each page's title, address and description, by section. */
export function toLlmsTxt(
  site: Pick<Site, 'pages'> | readonly Listed[],
  options?: LlmsTxtOptions | null
): string {
  const pages: readonly Listed[] = site && 'pages' in site ? site.pages : site
  ofType('the result of `analyzeSite`', Array.isArray)(pages, 'site')
  const settings = resolve<Settings>(
    options,
    {title: undefined, description: undefined, baseUrl: undefined},
    {title: aString, description: aString, baseUrl: aUrl}
  )
  return listOf(
    pages.filter(({unlisted}) => !unlisted),
    settings
  ).text
}

/** Choose the pages of a site that a list has, each with what may be published of it. */
export function listedAmong<Page extends SitePage>(
  described: Array<Described<Page>>
): Array<Listed & {source: Page}> {
  return described
    .filter(
      ({page: {kind, status}}) =>
        !status && (kind === 'content' || kind === 'list')
    )
    .map(({page, text}) => ({
      source: page,
      id: page.path,
      title: page.title,
      description: text,
      isHome: page.isHome,
      place: page.place,
      ...(page.url && {url: page.url})
    }))
}

/** Write a list, in the order of the navigation where that is known, and else by folder. */
export function listOf<Page extends Listed>(
  pages: readonly Page[],
  {baseUrl, description, title}: Settings
): {entries: Array<Entry<Page>>; header: string; text: string} {
  const base = asFolder(baseUrl ?? '/')
  // Addresses hold the base's path only if all do; otherwise a folder has that same name.
  const isFromBase = pages.some(
    ({url}) => url?.startsWith('/') && !url.startsWith(pathOf(base))
  )
  const placed = pages.map((page) => {
    const url = urlOf(page, base, isFromBase)
    const path = pathOf(url.startsWith(base) ? url.slice(base.length) : url)
    const parts = path
      .split('/')
      .filter((part) => part && part !== 'index.html')
    return {page, url, parts: page.isHome ? [] : parts}
  })
  const home = placed.find(({parts}) => parts.length === 0)?.page
  const name = title ?? (home?.title || (URL.parse(base)?.host ?? 'Site'))
  const folderOf = sectionFinder(placed.map(({parts}) => parts))
  const rankOf = (page: Page) =>
    page === home ? -1 : (page.place?.rank ?? pages.length ** 2)

  const sorted = placed
    .map(({page, parts, url}) => ({
      page,
      url,
      title:
        page.title || nameOf(parts.at(-1)?.replace(/\.html?$/, '') ?? 'Home'),
      section: (page !== home && page.place?.section) || folderOf(parts)
    }))
    .sort(
      (a, b) =>
        rankOf(a.page) - rankOf(b.page) ||
        Number(a.section !== topSection) - Number(b.section !== topSection) ||
        a.section.localeCompare(b.section, 'en')
    )
  const sections = [
    ...groupBy(sorted, ({section}) => section.toLowerCase()).values()
  ]
  const summary = escape(
    (description ?? home?.description) || `The pages of ${name}.`
  )
  const header = `# ${escape(name)}\n\n> ${summary.replace(/^(\d*)([-+.)](?= ))/, '$1\\$2')}`
  const body = sections.map(
    (list) => `## ${escape(list[0]!.section)}\n\n${list.map(lineOf).join('\n')}`
  )

  return {
    entries: sections.flat(),
    header,
    text: `${[header, ...body].join('\n\n')}\n`
  }
}

function lineOf({page: {description}, title, url}: Entry<Listed>): string {
  return `- [${escape(title)}](${destinationOf(url)})${description ? `: ${escape(description)}` : ''}`
}

function pathOf(url: string): string {
  return url.replace(/^\w+:\/\/[^/]*/, '')
}

/** Tell whether a text is one that `toLlmsTxt` may have written. */
export function isLlmsTxt(text: string): boolean {
  const [name = '', ...lines] = text.split(/\r?\n/).filter(Boolean)
  return (
    name.startsWith('# ') &&
    lines.every((line) => /^(?:> |## |- \[.*\]\()/.test(line))
  )
}

/** With no address given, a page lies where its file does. */
function urlOf({id, url}: Listed, base: string, isFromBase: boolean): string {
  const fromId = () =>
    String(id).replace(
      /(?:(?<=^|\/)(?:_?index|readme))?\.(?:\w*md\w*|markdown)$/i,
      (end) => (end.startsWith('.') ? '/' : '')
    )

  const path = url ?? escapePath(fromId())
  const basePath = pathOf(base)
  if (/^https?:\/\//i.test(path)) return path
  return (
    base +
    (path.startsWith(basePath) && !isFromBase
      ? path.slice(basePath.length)
      : path
    ).replace(/^(?:\.?\/)+/, '')
  )
}

function destinationOf(url: string): string {
  return url.replaceAll(/[\s()<>\\"\p{Cc}]/gu, (sign) =>
    /[()]/.test(sign)
      ? `%${sign.charCodeAt(0).toString(16)}`
      : encodeURIComponent(sign)
  )
}

/** A section is a page's first folder below those that all pages share. */
function sectionFinder(paths: string[][]): (parts: string[]) => string {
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
  // A folder that is a number is a part of a date.
  return (parts) =>
    !folders.has(parts[depth])
      ? topSection
      : /^\d+$/.test(parts[depth]!)
        ? 'Posts'
        : nameOf(parts[depth]!)
}

function nameOf(folder: string): string {
  const name = decodeLeniently(folder).replaceAll(/[-_]+/g, ' ').trim()

  return name === '' ? topSection : name[0]!.toUpperCase() + name.slice(1)
}

function decodeLeniently(text: string): string {
  return new URLSearchParams(
    `a=${text.replaceAll(/[+&]/g, encodeURIComponent)}`
  ).get('a')!
}

/** Keep a text on one line, and keep Markdown from reading anything into it. */
export function escape(text: string): string {
  return oneLine(text).replaceAll(
    /[\\`*[\]<>~]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w+;)|(?<!\S)#/gu,
    '\\$&'
  )
}
