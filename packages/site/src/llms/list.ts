import {
  asFolder,
  aString,
  escapePath,
  ofType,
  resolve,
  type Optional
} from '@unified-topic/core'
import {iterateSentences} from '@unified-topic/core/prose'
import type {Described} from '../describe.js'
import type {SitePage} from '../page.js'
import type {AnalyzedPage, Site} from '../results.js'
import {destinationOf, escape} from './markdown.js'
import {nameFrom, sectionsOf, type Placed} from './sections.js'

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
  Omit<Placed, 'parts'> & {isHome?: boolean}

/** A list, before it is written. */
export interface List<Page> {
  header: string
  sections: Array<[name: string, entries: Array<Page & {url: string}>]>
}

/** No description that anybody would publish is longer. */
const longestDescription = 320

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
  const listed = pages
    .filter(({unlisted}) => !unlisted)
    .map((page) => ({
      ...page,
      description: shortened(page.description ?? '', longestDescription)
    }))
  return stringifyList(listOf(listed, settings))
}

/** Choose the pages of a site that a list has, each with what may be published of it. */
export function listedAmong<Page extends SitePage>(
  described: Array<Described<Page>>,
  maxChars: number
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
      description: shortened(text, maxChars),
      isHome: page.isHome,
      date: page.date,
      place: page.place,
      ...(page.url && {url: page.url})
    }))
}

/** Give each page of a list its address, a title and its place. */
export function listOf<Page extends Listed>(
  pages: readonly Page[],
  {
    baseUrl,
    description,
    details,
    sections = {},
    title
  }: Settings & {details?: string | undefined; sections?: object}
): List<Page> {
  const base = asFolder(baseUrl ?? '/')
  // Addresses hold the base's path only if all do; otherwise a folder has that same name.
  const isFromBase = pages.some(
    ({url}) => url?.startsWith('/') && !url.startsWith(pathOf(base))
  )
  const entries = pages.map((page) => {
    const url = urlOf(page, base, isFromBase)
    const path = pathOf(url.startsWith(base) ? url.slice(base.length) : url)
    const parts = page.isHome
      ? []
      : path.split('/').filter((part) => part && part !== 'index.html')
    return {
      ...page,
      url,
      parts,
      title: page.title || nameFrom(parts.at(-1) ?? 'Home')
    }
  })
  const home = pages[entries.findIndex(({parts}) => parts.length === 0)]
  const name = title ?? (home?.title || (URL.parse(base)?.host ?? 'Site'))
  const summary = escape(
    (description ?? home?.description) || `The pages of ${name}.`
  )

  return {
    header: [
      `# ${escape(name)}`,
      `> ${summary.replace(/^(\d*)([-+.)](?= ))/, '$1\\$2')}`,
      details?.trim()
    ]
      .filter(Boolean)
      .join('\n\n'),
    sections: sectionsOf(entries, Object.keys(sections))
  }
}

/** Write a list; `linkOf` gives the address that an entry leads to. */
export function stringifyList<Page extends Listed>(
  {header, sections}: List<Page>,
  linkOf = (entry: Page & {url: string}) => entry.url
): string {
  const lineOf = (entry: Page & {url: string}) =>
    `- [${escape(entry.title)}](${destinationOf(linkOf(entry))})${entry.description && `: ${escape(entry.description)}`}`
  return `${[header, ...sections.map(([name, entries]) => `## ${escape(name)}\n\n${entries.map(lineOf).join('\n')}`)].join('\n\n')}\n`
}

/** Tell whether a text is one that `toLlmsTxt` may have written. */
export function isLlmsTxt(text: string): boolean {
  const [name = '', ...lines] = text.split(/\r?\n/).filter(Boolean)
  return (
    name.startsWith('# ') &&
    lines.every((line) => /^(?:> |## |- \[.*\]\()/.test(line))
  )
}

/** Keep the whole sentences of a text that fit, or else its first words. */
function shortened(text: string, maxChars: number): string {
  if (text.length <= maxChars) return text
  const end =
    [...iterateSentences(text.slice(0, 2 * maxChars))].findLast(
      (each) => each.end <= maxChars
    )?.end ?? 0
  if (end > maxChars / 4) return text.slice(0, end)
  return `${text
    .slice(0, maxChars)
    .replace(/[\s,;:]+\S{0,30}$|.$/u, '')
    .toWellFormed()}…`
}

function pathOf(url: string): string {
  return url.replace(/^\w+:\/\/[^/]*/, '')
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
