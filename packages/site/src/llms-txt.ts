import {
  aString,
  groupBy,
  ofType,
  resolve,
  type Optional
} from '@unified-topic/common'
import type {AnalyzedPage, Site} from './results.js'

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

  const entries = pages
    .filter(({unlisted}) => !unlisted)
    .map((page) => {
      const url = urlOf(page, baseUrl)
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
  const name =
    title ?? (home?.title || (baseUrl ? new URL(baseUrl).host : 'Site'))
  const summary = description ?? (home?.description || `The pages of ${name}.`)
  const sectionOf = sectionFinder(entries.map(({parts}) => parts))
  const sections = [...groupBy(entries, ({parts}) => sectionOf(parts))].sort(
    ([a], [b]) => (a < b ? -1 : 1)
  )

  return (
    [
      `# ${escape(name)}`,
      `> ${escape(summary).replace(/^(\d*)([-+.)](?= ))/, '$1\\$2')}`,
      ...sections.flatMap(([name, list]) => [
        `## ${escape(nameOf(name))}`,
        list
          .map(
            (each) =>
              `- [${escape(each.title || nameOf(each.parts.at(-1)?.replace(/\.html?$/, '') ?? 'Home'))}](${each.url})${each.description ? `: ${escape(each.description)}` : ''}`
          )
          .join('\n')
      ])
    ].join('\n\n') + '\n'
  )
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
function urlOf({id, url}: Listed, baseUrl: string | undefined): string {
  const fromId = () =>
    String(id)
      .replace(
        /(?:(?<=^|\/)(?:_?index|readme))?\.(?:\w*md\w*|markdown)$/i,
        (end) => (end.startsWith('.') ? '/' : '')
      )
      .replaceAll(/[#?%]/g, encodeURIComponent)
  const path = url ?? fromId()
  const isAbsolute = /^https?:\/\//i.test(path)
  const base = baseUrl?.replace(/\/*$/, '/') ?? '/'
  const basePath = baseUrl ? new URL(base).pathname : '/'
  const whole = isAbsolute
    ? path
    : base +
      (path.startsWith(basePath) ? path.slice(basePath.length) : path).replace(
        /^(?:\.?\/)+/,
        ''
      )

  return whole.replaceAll(/[\s()<>\\"\p{Cc}]/gu, (sign) =>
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
  return (parts) => (folders.has(parts[depth]) ? parts[depth]! : '')
}

function nameOf(folder: string): string {
  const name = decodeLeniently(folder).replaceAll(/[-_]+/g, ' ').trim()

  return name === '' ? 'Pages' : name[0]!.toUpperCase() + name.slice(1)
}

function decodeLeniently(text: string): string {
  return new URLSearchParams(
    `a=${text.replaceAll(/[+&]/g, encodeURIComponent)}`
  ).get('a')!
}

/** Keep a text on one line, and keep Markdown from reading anything into it. */
function escape(text: string): string {
  return text
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replaceAll(
      /[\\`*[\]<>~]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w+;)|(?<!\S)#/gu,
      '\\$&'
    )
}
