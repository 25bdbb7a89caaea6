import fs from 'node:fs'
import path from 'node:path'
import {tally} from '@unified-topic/core'
import type {Found} from '@unified-topic/site/files'
import {includedAmong, Sites, type Placed} from '@unified-topic/site/sources'
import type {Values} from '../flags.js'
import type {Terminal} from '../terminal.js'
import {forEachFile, type Input} from './inputs.js'

/** Read and handle those of some files that are pages, each as its generator sees it. */
export async function forEachPage(
  files: Found[],
  values: Values,
  terminal: Terminal,
  handle: (input: Input, placed: Placed, sites: Sites) => Promise<void> | void
): Promise<void> {
  const sites = new Sites(files)
  await forEachFile(
    pagesAmong(files, sites, terminal),
    values,
    terminal,
    (input) => handle(input, sites.place(input, input.text), sites)
  )
}

/** Keep the files that are pages, and say how many others there were and why. */
function pagesAmong(files: Found[], sites: Sites, terminal: Terminal): Found[] {
  const included = includedAmong(
    files.filter(({isBuilt}) => !isBuilt),
    sites
  )
  const passed: string[] = []

  const pages = files.filter((found) => {
    if (!found.base || found.isBuilt) return true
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

  for (const warning of sites.warnings) terminal.note(warning)
  if (passed.length > 0) terminal.note(`Passed over ${tally(passed, 'file')}`)
  return pages
}
