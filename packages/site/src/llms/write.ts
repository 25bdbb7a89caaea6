import {groupBy, primaryLanguage} from '@unified-topic/core'
import {wantsNothing} from '@unified-topic/core/page'
import {pageKey} from '../built/addresses.js'
import type {Head} from '../built/head.js'
import type {BuiltPage} from '../built/page.js'
import type {BuiltSite} from '../built/site.js'
import type {Described} from '../describe.js'
import {matcherOf} from '../files/index.js'
import {pack, unpack, type Packed} from '../packed.js'
import type {LlmsSettings, Settings} from '../postbuild/options.js'
import type {Output} from '../write/output.js'
import {markdownOf} from './copy/assemble.js'
import {listedAmong, listOf, stringifyList} from './list.js'
import {optionalSection} from './sections.js'

/** A copy should have this share of its page's own prose, give or take a short text. */
const leastShare = 0.5
const shortText = 100

/** Write the lists of a site and the copies of its pages, and give the links that each page should have to them. */
export async function writeLlms(
  {addresses, names}: BuiltSite,
  described: Array<Described<BuiltPage>>,
  settings: Settings,
  output: Output
): Promise<Map<BuiltPage, Head['links']>> {
  const llms = settings.llms!
  const listed = withChoices(
    listedAmong(described, settings.maxChars),
    llms,
    output
  )
  const links = new Map<BuiltPage, Head['links']>()
  const copyUrlOf = (page: BuiltPage) =>
    output.hasMade(copyOf(page)) ? addresses.urlOfFile(copyOf(page)) : undefined
  if (listed.length === 0)
    output.result.warnings.push(
      'Wrote no llms.txt, since all pages are redirects, copies or kept from search engines'
    )

  for (const [files, pages] of listed.length > 0 ? listsOf(listed) : []) {
    const {language} = (pages.find(({isHome}) => isHome) ?? pages[0]!).source
    const list = listOf(pages, {
      ...llms,
      title: llms.title ?? names.get(language),
      baseUrl: addresses.base
    })
    const listUrl = addresses.urlOfFile(files[0]!)
    const entries = llms.copies ? list.sections.flatMap(([, each]) => each) : []
    const full = [pieceOf(list.header)]

    for (const {source: page, title, url} of entries) {
      // The copy of a list would show the openings of pages that want none taken.
      if (wantsNothing(page.text.data) || page.kind === 'list') continue

      await output.attempt(page.path, async () => {
        const {body, heading} = markdownOf(page, title, url)
        if (body.length < leastShare * page.ownSize - shortText)
          output.result.warnings.push(
            `The copy of ${page.path} holds much less than the page: if text is missing, name the content with \`--main-selector\``
          )
        const text = (...more: string[]) =>
          [heading, ...more, body].join('\n\n').trim()
        full.push(pieceOf(`\n\n${text(`Source: ${url}`)}`))
        await output.make(
          copyOf(page),
          `${text(`> Source: ${url}\n> All pages: [llms.txt](${listUrl})`)}\n`
        )
      })
    }

    await output.flush()
    for (const {source} of entries)
      links.set(source, {list: listUrl, copy: copyUrlOf(source)})

    for (const file of files) {
      await output.make(
        file,
        stringifyList(
          list,
          ({source, url}) =>
            (llms.links === 'copies' && copyUrlOf(source)) || url
        )
      )
      if (llms.copies)
        await output.make(
          file.replace(/(?<=llms)(?=[^/]*$)/, '-full'),
          joined([...full, pieceOf('\n')])
        )
    }
  }

  await output.settle()
  return links
}

/** Leave out the pages that the owner excludes, and note the section that each other is put in. */
function withChoices<Page extends {id: string}>(
  pages: Page[],
  {exclude, optional, sections}: LlmsSettings,
  output: Output
): Array<Page & {chosen: string | undefined}> {
  function testOf(globs: string | readonly string[]): (page: Page) => boolean {
    const tests = [globs].flat().map((glob) => {
      const matches = matcherOf([glob.replace(/^\//, './')], '.')
      // Owners know a page by its address as often as by its file.
      const test = ({id}: Page) => [id, pageKey(id) || 'index'].some(matches)
      if (!pages.some(test))
        output.result.warnings.push(`No listed page matches \`${glob}\``)
      return test
    })
    return (page) => tests.some((test) => test(page))
  }

  const isExcluded = testOf(exclude)
  const named = [
    ...Object.entries(sections),
    [optionalSection, optional] as const
  ].map(([name, globs]) => ({name, has: testOf(globs)}))
  return pages
    .filter((page) => !isExcluded(page))
    .map((page) => ({...page, chosen: named.find(({has}) => has(page))?.name}))
}

/** The text of all pages is large enough to be held only once. */
function pieceOf(text: string): {bytes: Packed<string>; size: number} {
  return {bytes: pack(text), size: Buffer.byteLength(text)}
}

function joined(pieces: Array<ReturnType<typeof pieceOf>>): Buffer {
  const whole = Buffer.alloc(pieces.reduce((sum, {size}) => sum + size, 0))
  let end = 0
  for (const {bytes} of pieces) end += whole.write(unpack(bytes), end)
  return whole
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
