import path from 'node:path'
import {aString, groupBy, oneLine, tally} from '@unified-topic/core'
import {
  describeAll,
  type PageDescription,
  type Readable
} from '@unified-topic/describe'
import {isFolder, matcherOf, webPagesIn} from '../files/index.js'
import {splice} from '../files/splice.js'
import {checkBuilt} from '../sources/index.js'
import {ownDescription} from '@unified-topic/core/page'
import type {Prose} from '@unified-topic/core/prose'
import {Addresses} from '../built/addresses.js'
import {whyUnfinished} from '../built/finished.js'
import {descriptionEdits, linkEdits, type Head} from '../built/head.js'
import {Menus} from '../built/navigation.js'
import {
  resolvePostbuildOptions,
  type PostbuildOptions,
  type Settings
} from './options.js'
import {Output, type PostbuildResult} from '../write/output.js'
import {contentAt, readBuiltPage, type BuiltPage} from '../built/read.js'
import {disallowedIn} from '../built/robots.js'
import {sitemapIn} from '../built/sitemap.js'
import {
  defaultsAmong,
  isHome,
  markCopies,
  metaOf,
  stripSiteName,
  stripTheme
} from '../built/theme.js'

export type {PostbuildResult} from '../write/output.js'

/** Give each page of a built site its own description, and with `llms` write llms.txt and Markdown copies. */
export async function postbuild(
  folder: string,
  options?: PostbuildOptions | null
): Promise<PostbuildResult> {
  aString(folder, 'folder')
  const settings = resolvePostbuildOptions(options)
  if (!isFolder(folder))
    throw new Error(
      `Cannot find the folder \`${folder}\`: build the site first`
    )

  checkBuilt(folder)

  const output = new Output(folder, settings.check)
  const menus = new Menus()
  const pages = await pagesIn(folder, settings, output, menus)
  const addresses = new Addresses(pages, {
    forced: settings.llms?.baseUrl,
    fallback: settings.baseUrl,
    links: menus.urls,
    sitemap: sitemapIn(folder, (message) =>
      output.result.warnings.push(message)
    )
  })
  await output.attempt('robots.txt', () => {
    const isDisallowed = disallowedIn(folder)
    for (const page of pages)
      if (
        [
          addresses.urlOf(page),
          addresses.urlOf(page).replace(addresses.base, '/')
        ].some(isDisallowed)
      )
        page.status ??= 'unlisted'
  })
  const shown = pages.filter(
    ({status}) => status === undefined || status === 'unlisted'
  )
  const names = new Map(
    Array.from(
      groupBy(shown, ({language}) => language),
      ([language, same]) => [language, stripSiteName(same)]
    )
  )

  for (const page of shown)
    if (addresses.isCopy(page))
      page.kind = page.kind === 'list' ? 'index' : (page.kind ?? 'copy')
  markCopies(shown)
  stripTheme(shown)

  const defaults = defaultsAmong(shown)
  const found = describePages(shown, defaults, settings)
  let links = new Map<BuiltPage, Head['links']>()

  if (settings.llms) {
    const textOf = (page: BuiltPage) => found.get(page)?.text ?? metaOf(page)
    const sharers = groupBy(
      shown.filter(({kind}) => kind !== 'copy'),
      textOf
    )
    // What several pages still say is the site's default.
    const descriptionOf = (page: BuiltPage) =>
      isHome(page) || sharers.get(textOf(page))?.length === 1
        ? textOf(page)
        : ''
    links = await (
      await import('../llms/write.js')
    ).writeLlms(
      {addresses, descriptionOf, folder, menus, names, pages},
      settings,
      output
    )
    output.result.warnings.push(...doubtsOf(addresses, settings))
  }

  for (const page of shown) {
    const description = settings.descriptions ? found.get(page) : undefined
    if (!description && !links.has(page)) continue

    await output.attempt(page.file, async () => {
      const content = await contentAt(folder, page.file)
      const filled = description
        ? descriptionEdits(
            page.head,
            content.text,
            description.text,
            (old) => old === '' || (defaults.has(old) && !isHome(page))
          )
        : []
      const edits = [
        ...filled,
        ...(links.has(page)
          ? linkEdits(page.head, content.text, links.get(page)!)
          : [])
      ]
      if (edits.length === 0) return

      const bytes = await splice(
        content,
        edits.sort((a, b) => a.start - b.start)
      )
      if (!bytes) throw new Error('Cannot add to this page in its own encoding')
      await output.change(
        page.file,
        bytes,
        filled.length > 0
          ? {
              description: description!.text,
              confidence: description!.confidence
            }
          : undefined
      )
    })
  }

  return output.close()
}

async function pagesIn(
  folder: string,
  settings: Settings,
  output: Output,
  menus: Menus
): Promise<BuiltPage[]> {
  const tests =
    settings.exclude.length > 0
      ? ['.', folder].map((from) => matcherOf([...settings.exclude], from))
      : []
  const files = webPagesIn(folder, (file, error) =>
    output.fail(file, error)
  ).filter((file) => !tests.some((test) => test(path.join(folder, file))))
  const pages: BuiltPage[] = []
  const others: string[] = []

  for (const [index, file] of files.entries()) {
    await output.attempt(file, async () => {
      const {text} = await contentAt(folder, file)
      const reason = whyUnfinished(file, text)
      if (reason) others.push(reason)
      else
        pages.push(readBuiltPage(file, text, settings, settings.llms && menus))
    })
    settings.onProgress?.({done: index + 1, total: files.length})
  }

  const [failure] = output.result.failures
  if (pages.length === 0)
    throw new Error(
      failure
        ? `${failure.path}: ${failure.message}`
        : `No web pages in \`${folder}\`: name the folder that the site is built into`
    )
  if (others.length > 0)
    output.result.warnings.push(
      `Left alone, as no finished web pages, ${tally(others, 'file')}`
    )
  output.result.pages = pages.length
  return pages
}

/** Describe the pages that have only the site's default. */
function describePages(
  pages: BuiltPage[],
  defaults: Set<string>,
  {describe}: Settings
): Map<BuiltPage, PageDescription> {
  const own = pages.filter(({kind}) => kind === undefined || kind === 'copy')
  const results = describeAll(own, (page, boilerplate) =>
    describe(
      readableOf(page),
      page.kind || page.status ? undefined : boilerplate
    )
  )

  return new Map(
    own.flatMap((page, index) => {
      const found = results[index]
      const lacksOne = isHome(page)
        ? metaOf(page) === ''
        : defaults.has(metaOf(page))
      // A page with nothing but links is a list too.
      return lacksOne && found?.text && found.reason !== 'not-prose'
        ? [[page, {...found, text: oneLine(found.text)}] as const]
        : []
    })
  )
}

function readableOf({blocks, data, language, title}: BuiltPage): Readable {
  const prose: Prose = {blocks, dialect: 'html', language, matter: {title}}
  // A description that the site's data gives every page is no author's.
  return {
    data: ownDescription(data)
      ? {...(data as object), description: undefined}
      : data,
    read: () => prose,
    search: (find, settings) => find(prose, settings, blocks)
  }
}

function doubtsOf(
  {base, declared}: Addresses<BuiltPage>,
  {baseUrl}: Settings
): string[] {
  if (base.startsWith('/'))
    return [
      `The addresses in llms.txt begin with \`${base}\`, since the site has no canonical links or sitemap: give a base URL`
    ]
  return baseUrl && base === declared && baseUrl.replace(/\/*$/, '/') !== base
    ? [
        `Took the address \`${base}\` from the site itself, and not \`${baseUrl}\``
      ]
    : []
}
