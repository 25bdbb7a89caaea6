import {matchAt} from '../../index.js'
import {commonKey, type Kind} from './kind.js'

const header = String.raw` {0,3}[\w-]+:(?!//).*(?:\r\n?|\n)`
const continuation = String.raw`(?: {4}|\t)[ \t]*\S.*(?:\r\n?|\n)`
const headerLines = new RegExp(
  `${header}(?:${header}|${continuation}){0,200}`,
  'y'
)

/** `Key: value` lines at the top, as MkDocs, Pelican and MultiMarkdown take them. */
export const headers: Kind = (source, start) => {
  const text = matchAt(headerLines, source, start)?.[0]
  if (!text || !commonKey.test(text)) return

  const end = start + text.length
  // With nothing under them, they are all that the text says.
  if (!matchAt(/\S/g, source, end)) return
  return {kind: 'headers', syntax: 'lines', start, content: {start, end}, end}
}
