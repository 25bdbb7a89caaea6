import path from 'node:path'
import {groupBy, tally} from '@unified-topic/core'
import {statuses} from '@unified-topic/core/page'
import type {SiteOptions} from '@unified-topic/site'
import {analyzePages} from '@unified-topic/site/analyze'
import {pathFrom, type Found} from '@unified-topic/site/files'
import type {Listener} from '@unified-topic/site/listener'
import {resolveSiteOptions} from '@unified-topic/site/options'
import type {SitePage} from '@unified-topic/site/page'
import {readSources, type FilePage} from '@unified-topic/site/sources/read'
import type {Flags, Values} from '../flags.js'
import {decodingFrom} from '../input/inputs.js'
import {optionsFrom} from '../input/settings.js'
import type {Terminal} from '../terminal.js'

/** A page from either reader. */
export type ReadPage = SitePage &
  Partial<Pick<FilePage, 'isNamed' | 'unfollowed'>>

/** The flags of every command that analyzes a site. */
export const siteFlags: Flags = {
  tagField: {
    value: 'text',
    help: 'field that holds tags (default: tags, keywords or categories)'
  },
  maxTags: {
    value: 'number',
    help: 'the most tags to suggest for a page (default: 5)'
  },
  maxRelated: {
    value: 'number',
    help: 'the most related pages for a page (default: 5)'
  }
}

/** Read those of some files that are pages, each with its address where that is known. */
export async function readPages(
  files: Found[],
  values: Values,
  terminal: Terminal
): Promise<ReadPage[]> {
  const settings = {
    ...resolveSiteOptions(optionsFrom(values)),
    ...(await decodingFrom(values)),
    baseUrl: values.baseUrl as string | undefined,
    onlyPages: true
  }
  const read: ReadPage[][] = []

  for (const [folder, same] of groupBy(
    files,
    ({base, isBuilt}) => isBuilt && base
  )) {
    if (!folder) {
      read.push(await readSources(same, settings, terminal))
      continue
    }

    const {readBuiltSite} = await import('@unified-topic/site/built/site')
    const listener: Listener = {
      failOn: (file, error) => terminal.failOn(path.join(folder, file), error),
      note: (message) => terminal.note(message),
      pause: (...progress) => terminal.pause(...progress)
    }
    const {pages} = await readBuiltSite(
      folder,
      same.map((each) => pathFrom(folder, each.path)),
      settings,
      listener
    )
    for (const page of pages)
      page.id = path.join(folder, page.path).replaceAll(path.sep, '/')
    read.push(pages)
  }

  return read.flat()
}

/** Analyze pages, showing the progress and what could not be read. */
export function analyze(
  pages: ReadPage[],
  options: SiteOptions,
  terminal: Terminal,
  onPage?: (page: SitePage) => unknown
): ReturnType<typeof analyzePages<ReadPage>> {
  const settings = resolveSiteOptions({
    ...options,
    onProgress: ({done, total}) => terminal.progress('Analyzing', done, total)
  })
  const found = analyzePages(pages, settings, onPage)
  const left = pages.flatMap(({status}) => (status ? statuses[status] : []))

  if (left.length > 0)
    terminal.note(`Kept out of all lists ${tally(left, 'page')}`)
  for (const {id, message} of found.site.warnings)
    terminal.fail(`${id}: ${message}`)
  return found
}
