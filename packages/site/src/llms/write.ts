import {groupBy, primaryLanguage} from '@unified-topic/core'
import {wantsNothing} from '@unified-topic/core/page'
import {escape, listOf, sectionFinder, titleFrom} from './list.js'
import {pageKey, type Addresses} from '../built/addresses.js'
import type {Head} from '../built/head.js'
import {markdownOf} from './copy/copy.js'
import type {Menus} from '../built/navigation.js'
import type {Settings} from '../postbuild/options.js'
import type {Output} from '../write/output.js'
import {contentAt, type BuiltPage} from '../built/read.js'
import {isHome, metaOf} from '../built/theme.js'

/** What is known of a site once all its pages are read. */
export interface BuiltSite {
  folder: string
  pages: BuiltPage[]
  addresses: Addresses<BuiltPage>
  menus: Menus
  /** Its name in each language. */
  names: Map<string | undefined, string | undefined>
  descriptionOf(page: BuiltPage): string
}

/** Write the lists of a site and the copies of its pages, and give the links that each page should have to them. */
export async function writeLlms(
  site: BuiltSite,
  settings: Settings,
  output: Output
): Promise<Map<BuiltPage, Head['links']>> {
  const {addresses, folder, menus} = site
  const {copies, description, title} = settings.llms!
  const listed = site.pages.filter(
    ({kind, status}) => !status && (kind === undefined || kind === 'list')
  )
  const order = menus.order((url) => addresses.pageAt(url))
  const ranks = new Map([...order.keys()].map((page, rank) => [page, rank]))
  const rankOf = (page: BuiltPage) =>
    isHome(page) ? -1 : (ranks.get(page) ?? ranks.size)
  const links = new Map<BuiltPage, Head['links']>()
  const theirs: string[] = []
  async function make(file: string, text: string): Promise<void> {
    if (!(await output.make(file, text))) theirs.push(file)
  }

  if (listed.length === 0)
    output.result.warnings.push(
      'Wrote no llms.txt, since all pages are redirects, copies or kept from search engines'
    )

  for (const [names, pages] of listed.length > 0 ? listsOf(listed) : []) {
    const home = pages.find(isHome)
    const above = names[0]!.split('/').length - 1
    const partsOf = ({file}: BuiltPage) =>
      pageKey(file).split('/').filter(Boolean).slice(above)
    const folderOf = sectionFinder(pages.map(partsOf))
    const name =
      title ??
      site.names.get((home ?? pages[0]!).language) ??
      (home?.title || 'Site')
    const entries = [
      ...groupBy(
        pages
          .sort(
            (a, b) =>
              rankOf(a) - rankOf(b) ||
              (pageKey(a.file) < pageKey(b.file) ? -1 : 1)
          )
          .map((page) => ({
            page,
            title:
              (isHome(page) && page.title === metaOf(page)
                ? name
                : page.title) || titleFrom(partsOf(page)),
            url: addresses.urlOf(page),
            description: site.descriptionOf(page),
            section:
              (isHome(page) ? undefined : order.get(page)) ??
              folderOf(partsOf(page))
          })),
        ({section}) => section.toLowerCase()
      ).values()
    ].flatMap((same) =>
      same.map((entry) => ({...entry, section: same[0]!.section}))
    )
    const list = listOf(
      name,
      description ?? (home && site.descriptionOf(home)),
      entries
    )
    const full = [list.slice(0, list.indexOf('\n\n## '))]

    for (const {page, title, url} of copies ? entries : []) {
      links.set(page, {list: addresses.urlOfFile(names[0]!), copy: undefined})
      // A list may show what a page that wants nothing taken says.
      if (wantsNothing(page.data) || page.kind === 'list') continue

      await output.attempt(page.file, async () => {
        const body = markdownOf(
          (await contentAt(folder, page.file)).text,
          url,
          settings
        )
        const copy = copyOf(page)
        full.push(`# ${escape(title)}\n\nSource: ${url}\n\n${body}`.trim())
        await make(copy, `${`# ${escape(title)}\n\n${body}`.trim()}\n`)
      })
    }

    for (const file of names) {
      await make(file, list)
      if (copies)
        await make(
          file.replace(/(?<=llms)(?=[^/]*$)/, '-full'),
          `${full.join('\n\n')}\n`
        )
    }
  }

  await output.settle()
  for (const [page, own] of links)
    if (output.hasMade(copyOf(page)))
      own.copy = addresses.urlOfFile(copyOf(page))
  if (theirs.length > 0)
    output.result.warnings.push(
      `Kept the site’s own ${theirs
        .slice(-3)
        .map((file) => `\`${file}\``)
        .join(
          ', '
        )}${theirs.length > 3 ? ` and ${theirs.length - 3} more` : ''}`
    )
  return links
}

function copyOf({file}: BuiltPage): string {
  return file.replace(/\.html?$/i, '.md')
}

/** Give each language a list: in its folder if it has one, and the site's first language at the top as well. */
function listsOf(
  pages: BuiltPage[]
): Array<[names: string[], pages: BuiltPage[]]> {
  const byLanguage = [
    ...groupBy(pages, ({language}) => primaryLanguage(language))
  ].sort((a, b) => b[1].length - a[1].length)
  const main =
    primaryLanguage(pages.find(({file}) => pageKey(file) === '')?.language) ??
    byLanguage[0]![0]
  const lists = groupBy(pages, ({file, language}) => {
    const [own, folder] = [
      primaryLanguage(language),
      /^([^/]+)\//.exec(file)?.[1]
    ]
    if (own && primaryLanguage(folder) === own) return `${folder}/llms.txt`
    return (own ?? main) === main ? 'llms.txt' : `llms-${own}.txt`
  })
  const [inFolder, mainPages] =
    [...lists].find(
      ([name, [page]]) =>
        name.includes('/') && primaryLanguage(page!.language) === main
    ) ?? []
  const isAtTop = (name: string) =>
    name === inFolder &&
    (lists.get('llms.txt')?.length ?? 0) < mainPages!.length
  const top = lists.get('llms.txt') ?? []

  return [...lists]
    .filter(([name]) => !(name === 'llms.txt' && inFolder && isAtTop(inFolder)))
    .map(([name, own]) =>
      isAtTop(name)
        ? [
            [name, 'llms.txt'],
            [...top, ...own]
          ]
        : [[name], own]
    )
}
