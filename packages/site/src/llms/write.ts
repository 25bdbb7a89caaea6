import {groupBy, primaryLanguage} from '@unified-topic/core'
import {wantsNothing} from '@unified-topic/core/page'
import {pageKey} from '../built/addresses.js'
import type {Head} from '../built/head.js'
import {contentAt, type BuiltPage} from '../built/read.js'
import type {BuiltSite} from '../built/site.js'
import type {Described} from '../describe.js'
import type {Settings} from '../postbuild/options.js'
import type {Output} from '../write/output.js'
import {markdownOf} from './copy/copy.js'
import {escape, listedAmong, listOf} from './list.js'

/** Write the lists of a site and the copies of its pages, and give the links that each page should have to them. */
export async function writeLlms(
  {addresses, folder, names}: BuiltSite,
  described: Array<Described<BuiltPage>>,
  settings: Settings,
  output: Output
): Promise<Map<BuiltPage, Head['links']>> {
  const {copies, description, title} = settings.llms!
  const listed = listedAmong(described)
  const links = new Map<BuiltPage, Head['links']>()
  if (listed.length === 0)
    output.result.warnings.push(
      'Wrote no llms.txt, since all pages are redirects, copies or kept from search engines'
    )

  for (const [files, pages] of listed.length > 0 ? listsOf(listed) : []) {
    const {language} = (pages.find(({isHome}) => isHome) ?? pages[0]!).source
    const list = listOf(pages, {
      title: title ?? names.get(language),
      description,
      baseUrl: addresses.base
    })
    const full = [list.header]

    for (const {
      page: {source: page},
      title,
      url
    } of copies ? list.entries : []) {
      links.set(page, {list: addresses.urlOfFile(files[0]!), copy: undefined})
      // The copy of a list would show the openings of pages that want none taken.
      if (wantsNothing(page.text.data) || page.kind === 'list') continue

      await output.attempt(page.path, async () => {
        const body = markdownOf(
          (await contentAt(folder, page.path)).text,
          url,
          settings
        )
        full.push(`# ${escape(title)}\n\nSource: ${url}\n\n${body}`.trim())
        await output.make(
          copyOf(page),
          `${`# ${escape(title)}\n\n${body}`.trim()}\n`
        )
      })
    }

    for (const file of files) {
      await output.make(file, list.text)
      if (copies)
        await output.make(
          file.replace(/(?<=llms)(?=[^/]*$)/, '-full'),
          `${full.join('\n\n')}\n`
        )
    }
  }

  await output.settle()
  for (const [page, own] of links)
    if (output.hasMade(copyOf(page)))
      own.copy = addresses.urlOfFile(copyOf(page))
  return links
}

function copyOf({path}: BuiltPage): string {
  return path.replace(/\.html?$/i, '.md')
}

/** Give each language a list: in its folder if it has one, and the site's first language at the top as well. */
function listsOf<Page extends {source: BuiltPage}>(
  pages: Page[]
): Array<[names: string[], pages: Page[]]> {
  const byLanguage = [
    ...groupBy(pages, ({source}) => primaryLanguage(source.language))
  ].sort((a, b) => b[1].length - a[1].length)
  const main =
    primaryLanguage(
      pages.find(({source}) => pageKey(source.path) === '')?.source.language
    ) ?? byLanguage[0]![0]
  const lists = groupBy(pages, ({source: {path: file, language}}) => {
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
        name.includes('/') && primaryLanguage(page!.source.language) === main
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
