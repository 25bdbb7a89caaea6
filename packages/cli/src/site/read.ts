import path from 'node:path'
import {escapePath, tally} from '@unified-topic/core'
import type {Found} from '@unified-topic/site/files'
import {statuses} from '@unified-topic/core/page'
import type {Site, SiteOptions} from '@unified-topic/site'
import {analyzeEntries} from '@unified-topic/site/analyze'
import {resolveSiteOptions} from '@unified-topic/site/options'
import type {Entry} from '@unified-topic/site/sources/page'
import type {Flags, Values} from '../flags.js'
import {forEachPage} from '../input/pages.js'
import type {Terminal} from '../terminal.js'
import {Records} from '@unified-topic/site/write/records'

/** A file that is a page of a site. */
export interface SitePage extends Entry {
  /** Its path as its generator knows it: from the folder of the site's pages. */
  path: string
  /** Whether it was named outright. */
  isNamed: boolean
  /** Why its address is only a guess, if its site has settings that are not followed. */
  unfollowed: string | undefined
}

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
): Promise<SitePage[]> {
  const pages: SitePage[] = []
  const records = new Records()

  await forEachPage(
    files,
    values,
    terminal,
    (
      {base, format, language, path: file},
      {page, path: inSite, site, unfollowed, url}
    ) => {
      pages.push({
        id: file.replaceAll(path.sep, '/'),
        path: inSite,
        isNamed: !base,
        unfollowed,
        written: records.of({base, path: file}, site)?.find(file, page),
        page,
        format: language ? 'comment' : format,
        url:
          url ??
          (format === 'html' && !page.matter
            ? `/${escapePath(inSite).replace(/(?<=^|\/)index\.html$/, '')}`
            : undefined)
      })
    }
  )

  for (const problem of records.problems) terminal.note(problem)
  return pages
}

/** Analyze pages, showing the progress and what could not be read. */
export function analyze(
  pages: Entry[],
  options: SiteOptions,
  terminal: Terminal,
  onRead?: Parameters<typeof analyzeEntries>[2]
): Site {
  const left: string[] = []
  const site = analyzeEntries(
    pages,
    resolveSiteOptions({
      ...options,
      onProgress: ({done, total}) => terminal.progress('Analyzing', done, total)
    }),
    (id, reading) => {
      if (reading.status) left.push(statuses[reading.status])
      onRead?.(id, reading)
    }
  )
  if (left.length > 0)
    terminal.note(`Kept out of all lists ${tally(left, 'page')}`)
  for (const {id, message} of site.warnings) terminal.fail(`${id}: ${message}`)
  return site
}
