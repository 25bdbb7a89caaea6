import fs from 'node:fs'
import path from 'node:path'
import {groupBy} from '@unified-topic/common'
import type {Found} from '@unified-topic/files'
import {includedAmong, type Sites} from '@unified-topic/generators'
import {count} from '../report/text.js'
import type {Terminal} from '../terminal.js'

/** Keep the files that are pages, and say how many others there were and why. */
export function pagesAmong(
  files: Found[],
  sites: Sites,
  terminal: Terminal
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

  if (passed.length > 0) {
    const counts = Array.from(
      groupBy(passed, String),
      ([reason, {length}]) => `${length} ${reason}`
    )
    terminal.note(
      `Passed over ${count(passed.length, 'file')}: ${counts.join(', ')}`
    )
  }

  return pages
}
