import {groupBy, tally} from '@unified-topic/core'
import type {Listener} from '../listener.js'
import {pack, type Packed} from '../packed.js'
import {Addresses} from './addresses.js'
import {settleContent} from './content.js'
import {markOldVersions, markUntranslated} from './copies.js'
import {blocksAt} from './files.js'
import {labelsIn, Menus, placePages} from './order.js'
import {builtPage, type BuiltPage} from './page.js'
import type {BuiltSettings, KeptBlock} from './read.js'
import {disallowedIn} from './robots.js'
import {sitemapIn} from './sitemap.js'
import {sharedReader} from './threads.js'
import {settleTitles} from './titles.js'

/** What is known of a site once all its pages are read. */
export interface BuiltSite {
  folder: string
  pages: BuiltPage[]
  addresses: Addresses<BuiltPage>
  /** Its name in each language. */
  names: Map<string | undefined, string | undefined>
}

interface Settings extends BuiltSettings {
  /** The site's address, whatever its pages say, and the one for where they say none. */
  forcedUrl?: string | undefined
  baseUrl?: string | undefined
  /** Get the front matter of a page by its path, where a generator knows it. */
  dataOf?: ((file: string) => unknown) | undefined
}

/** Read some files of a built site, by their paths in its folder. */
export async function readBuiltSite(
  folder: string,
  files: string[],
  settings: Settings,
  listener: Listener
): Promise<BuiltSite> {
  const menus = new Menus()
  const pages = await pagesIn(folder, files, settings, listener, menus)
  const addresses = new Addresses(pages, {
    forced: settings.forcedUrl,
    fallback: settings.baseUrl,
    links: menus.urls,
    sitemap: sitemapIn(folder, (message) => listener.note(message))
  })
  const isDisallowed = disallowedIn(folder)
  const pageAt = (url: string) => addresses.pageAt(url)

  for (const page of pages) {
    page.url = addresses.urlOf(page)
    if ([page.url, page.url.replace(addresses.base, '/')].some(isDisallowed))
      page.status ??= 'unlisted'
  }

  const shown = pages.filter(isShown)
  const resolved = menus.resolve(pageAt)
  const labels = labelsIn(resolved)
  const names = new Map(
    Array.from(
      groupBy(shown, ({language}) => language),
      ([language, same]) => [
        language,
        settleTitles(same, (page) => labels.get(page) || undefined)
      ]
    )
  )

  settleContent(shown, addresses, labels)
  for (const page of shown)
    if (addresses.isCopy(page))
      page.kind = /list|index/.test(page.kind) ? 'index' : 'copy'
  markOldVersions(shown)
  markUntranslated(shown)
  placePages(shown, resolved, pageAt)
  return {addresses, folder, names, pages}
}

/** Tell whether visitors see a page's text, even if no list may have it. */
export function isShown({status}: BuiltPage): boolean {
  return status === undefined || status === 'unlisted'
}

async function pagesIn(
  folder: string,
  files: string[],
  settings: Settings,
  listener: Listener,
  menus: Menus
): Promise<BuiltPage[]> {
  const pages: BuiltPage[] = []
  const others: string[] = []
  const {copies, encoding, onlyToDescribe, reading} = settings
  const {read, stop} = sharedReader(folder, files, {
    copies,
    encoding,
    onlyToDescribe,
    reading
  })

  function readBlocks(file: string): Packed<KeptBlock[]> {
    try {
      return blocksAt(folder, file, settings)
    } catch (error) {
      listener.failOn(file, error)
      return pack([])
    }
  }

  async function add(file: string): Promise<void> {
    const answer = await read(file)
    if (typeof answer === 'string') return void others.push(answer)
    menus.note(file, answer.menus.splice(0))
    pages.push(
      builtPage(answer, settings.dataOf?.(file), () => readBlocks(file))
    )
  }

  try {
    for (const [index, file] of files.entries()) {
      await add(file).catch((error: unknown) => listener.failOn(file, error))
      await listener.pause('Reading', index + 1, files.length)
    }
  } finally {
    await stop()
  }

  if (others.length > 0)
    listener.note(
      `Left alone, as no finished web pages, ${tally(others, 'file')}`
    )
  return pages
}
