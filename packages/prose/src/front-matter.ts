import type {Range} from '@unified-topic/common'

/** Where a document's front matter stands. */
export interface FrontMatter {
  kind: 'toml' | 'yaml' | 'other'
  /** The lines between the fences. */
  content: Range
  /** The offset after the line of the closing fence. */
  end: number
}

const opening = /^\uFEFF?(---|\+\+\+)(yaml|toml|json|js)?[ \t]*(?:\r\n?|\n)/

/** A first line that only data would have: between two rules, a page may hold prose. */
const dataLine = /^\s*(?:$|[#{[]|[^\n\r:=]{1,100}(?::(?:\s|$)|=)|\S{1,100}:)/

/** Find the YAML or TOML front matter at the start of a document. */
export function findFrontMatter(source: string): FrontMatter | undefined {
  const open = opening.exec(source)
  if (!open) return

  const toml = open[1] === '+++'
  const closing = toml
    ? /^\+\+\+[ \t]*(?:\r\n?|\n|$)/gm
    : /^(?:---|\.\.\.)[ \t]*(?:\r\n?|\n|$)/gm
  const start = open[0].length
  closing.lastIndex = start
  const close = closing.exec(source)
  if (!close) return

  const content = source.slice(start, close.index)
  // Data starts on the very next line far more often than prose does.
  if (/^\s/.test(content) && !dataLine.test(content.trimStart())) return

  const name = open[2] ?? (toml ? 'toml' : 'yaml')

  return {
    kind: name === 'toml' || name === 'yaml' ? name : 'other',
    content: {start, end: close.index},
    end: closing.lastIndex
  }
}

/** Get the language that front matter declares, without a parser for the rest of it. */
export function declaredLanguage(source: string): string | undefined {
  const content = findFrontMatter(source)?.content

  return (
    content &&
    /^lang(?:uage)?[ \t]*[:=][ \t]*["']?([a-z]{2,3})\b/im.exec(
      source.slice(content.start, content.end)
    )?.[1]
  )
}
