import fs from 'node:fs'
import path from 'node:path'
import {escapePath, tally} from '@unified-topic/core'
import type {Page} from '@unified-topic/core/page'
import type {Found} from '../files/found.js'
import type {Listener} from '../listener.js'
import {pack, unpack} from '../packed.js'
import type {Written} from '../write/record-format.js'
import {Records} from '../write/records.js'
import {includedAmong} from './includes.js'
import {forEachFile, type Decoding, type Input} from './input.js'
import {SourcePage, type SourceSettings} from './page.js'
import {Sites, type Placed} from './sites.js'

/** A page that was read from a file. */
export interface FilePage extends SourcePage {
  /** Whether it was named outright. */
  isNamed: boolean
  /** Why its address is only a guess, if its site has settings that are not followed. */
  unfollowed: string | undefined
}

/** Read some files as their generators do; with `onlyPages`, those that are no pages are passed over. */
export async function readSources(
  files: Found[],
  settings: Decoding & SourceSettings & {onlyPages: boolean},
  listener: Listener
): Promise<FilePage[]> {
  const sites = new Sites(files)
  const records = new Records()
  const pages: FilePage[] = []
  const wanted = settings.onlyPages ? pagesAmong(files, sites, listener) : files

  await forEachFile(wanted, settings, listener, (input) => {
    const placed = sites.place(input, input.text)
    const written = records
      .of(input, placed.site)
      ?.find(input.path, placed.page)
    pages.push(
      pageOf(input, {...placed, page: packed(placed.page)}, settings, written)
    )
  })

  for (const problem of records.problems) listener.note(problem)
  return pages
}

/** The source that was last asked for, since a page's is needed several times in a row. */
let latest: {bytes: Uint8Array; source: string} | undefined

function packed({source, ...rest}: Page): Page {
  const bytes = pack(source)

  return {
    ...rest,
    get source() {
      if (latest?.bytes !== bytes) latest = {bytes, source: unpack(bytes)}
      return latest.source
    }
  }
}

/** Make a page of a file; `written` says how its description came about, if we wrote it. */
export function pageOf(
  {base, format, language: code, path: file}: Input,
  {page, path: inSite, unfollowed, url}: Placed,
  settings: SourceSettings,
  written?: Written
): FilePage {
  const isPlainHtml = format === 'html' && !page.matter
  const source = {
    id: file.replaceAll(path.sep, '/'),
    path: inSite,
    url:
      url ??
      (isPlainHtml
        ? `/${escapePath(inSite).replace(/(?<=^|\/)index\.html$/, '')}`
        : undefined),
    code,
    format,
    page,
    written
  }
  return Object.assign(new SourcePage(source, settings), {
    isNamed: !base,
    unfollowed
  })
}

/** Keep the files that are pages, and say how many others there were and why. */
export function pagesAmong(
  files: Found[],
  sites: Sites,
  listener: Listener
): Found[] {
  const included = includedAmong(files, sites)
  const passed: string[] = []

  const pages = files.filter((found) => {
    if (!found.base) return true
    const reason =
      sites.whyNoPage(found) ??
      (included.has(path.resolve(found.path))
        ? 'included by other files'
        : undefined) ??
      (fs.lstatSync(found.path).isSymbolicLink()
        ? 'linked to other files'
        : undefined)
    if (reason) passed.push(reason)
    return !reason
  })

  for (const warning of sites.warnings) listener.note(warning)
  if (passed.length > 0) listener.note(`Passed over ${tally(passed, 'file')}`)
  return pages
}
