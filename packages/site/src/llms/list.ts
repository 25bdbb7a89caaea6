import {
  aString,
  escapePath,
  groupBy,
  ofType,
  oneLine,
  resolve,
  type Optional
} from '@unified-topic/core'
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
>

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
  const {baseUrl, description, title} = resolve<Settings>(
    options,
    {title: undefined, description: undefined, baseUrl: undefined},
    {title: aString, description: aString, baseUrl: aUrl}
  )

  // Addresses hold the base's path only if all do; otherwise a folder has that same name.
  const basePath = baseUrl
    ? new URL(baseUrl).pathname.replace(/\/*$/, '/')
    : '/'
  const isFromBase = pages.some(
    ({url}) => url?.startsWith('/') && !url.startsWith(basePath)
  )
  const entries = pages
    .filter(({unlisted}) => !unlisted)
    .map((page) => {
      const url = urlOf(page, baseUrl, isFromBase)
      const path = (
        baseUrl && url.startsWith(baseUrl) ? url.slice(baseUrl.length) : url
      ).replace(/^\w+:\/\/[^/]*/, '')
      return {
        ...page,
        url,
        parts: path.split('/').filter((part) => part && part !== 'index.html')
      }
    })
  const home = entries.find(({parts}) => parts.length === 0)
  const sectionOf = sectionFinder(entries.map(({parts}) => parts))

  return listOf(
    title ?? (home?.title || (baseUrl ? new URL(baseUrl).host : 'Site')),
    description ?? home?.description,
    entries
      .map((each) => ({
        ...each,
        section: sectionOf(each.parts),
        title: each.title || titleFrom(each.parts)
      }))
      .sort(
        (a, b) =>
          Number(a.section !== topSection) - Number(b.section !== topSection) ||
          a.section.localeCompare(b.section, 'en')
      )
  )
}

/** Write the list of a site whose entries have their sections and their order. */
export function listOf(
  name: string,
  summary: string | undefined,
  entries: Array<Record<'description' | 'section' | 'title' | 'url', string>>
): string {
  const lineOf = ({description, title, url}: (typeof entries)[number]) =>
    `- [${escape(title)}](${destinationOf(url)})${description ? `: ${escape(description)}` : ''}`

  return (
    [
      `# ${escape(name)}`,
      `> ${escape(summary || `The pages of ${name}.`).replace(/^(\d*)([-+.)](?= ))/, '$1\\$2')}`,
      ...[...groupBy(entries, ({section}) => section)].flatMap(
        ([section, list]) => [
          `## ${escape(section)}`,
          list.map(lineOf).join('\n')
        ]
      )
    ].join('\n\n') + '\n'
  )
}

/** Make a title of the last part of a page's path. */
export function titleFrom(parts: string[]): string {
  return nameOf(parts.at(-1)?.replace(/\.html?$/, '') ?? 'Home')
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
function urlOf(
  {id, url}: Listed,
  baseUrl: string | undefined,
  isFromBase: boolean
): string {
  const fromId = () =>
    String(id).replace(
      /(?:(?<=^|\/)(?:_?index|readme))?\.(?:\w*md\w*|markdown)$/i,
      (end) => (end.startsWith('.') ? '/' : '')
    )

  const path = url ?? escapePath(fromId())
  const isAbsolute = /^https?:\/\//i.test(path)
  const base = baseUrl?.replace(/\/*$/, '/') ?? '/'
  const basePath = baseUrl ? new URL(base).pathname : '/'
  if (isAbsolute) return path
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
export function sectionFinder(paths: string[][]): (parts: string[]) => string {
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
