import {matchAt} from '../../index.js'
import {commonKey, lineEnd, reach, type Kind} from './kind.js'

const opening = /[\w-]+ ?:\s|"[\w-]+"\s*:/y
const closing = new RegExp(`^(?:-{3,}|;{3,})${lineEnd}`, 'm')

/** A key, an item, a comment, or the rest of a value. */
const dataLine = /^(?:$|\s|[\w-]+ ?:(?:\s|$)|- |#)/

/** YAML closed by `---` or JSON closed by `;;;`, with no opening fence, as Hexo takes them. */
export const headless: Kind = (source, start) => {
  if (!matchAt(opening, source, start)) return
  const close = closing.exec(source.slice(start, start + reach))
  if (!close) return

  const json = source[start] === '"'
  const text = source.slice(start, start + close.index)
  if (json !== close[0].startsWith(';') || !(json || isYaml(text))) return

  const content = {start, end: start + close.index}
  const end = content.end + close[0].length
  return {kind: 'headless', syntax: json ? 'json' : 'yaml', start, content, end}
}

/** `Note: mind the gap` over a row of dashes is a heading. */
function isYaml(text: string): boolean {
  const lines = text.trimEnd().split(/\r\n?|\n/)

  return (
    lines.every((line) => dataLine.test(line)) &&
    // After a blank line, these are Markdown's headings and lists.
    !/(?:\n\r?\n|\r\r)[#-]/.test(text) &&
    (commonKey.test(text) || (lines.length > 1 && /^[a-z]/.test(text)))
  )
}
