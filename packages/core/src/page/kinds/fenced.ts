import {matchAt} from '../../index.js'
import {lineEnd, type FrontMatter, type Kind} from './kind.js'

const opening =
  /(---|\+\+\+|;;;)(?:[ \t]*(ya?ml|toml|json|js|javascript|coffee))?[ \t]*(?:\r\n?|\n)/iy

const fences: Record<string, {syntax: FrontMatter['syntax']; closing: RegExp}> =
  {
    '---': {
      syntax: 'yaml',
      closing: new RegExp(String.raw`^(?:---|\.\.\.)${lineEnd}`, 'gm')
    },
    '+++': {
      syntax: 'toml',
      closing: new RegExp(String.raw`^\+\+\+${lineEnd}`, 'gm')
    },
    ';;;': {syntax: 'json', closing: new RegExp(`^;;;${lineEnd}`, 'gm')}
  }

const syntaxes: Record<string, FrontMatter['syntax']> = {
  json: 'json',
  toml: 'toml',
  yaml: 'yaml',
  yml: 'yaml'
}

/** A first line that only data would have: between two rules, a page may hold prose. */
const dataLine = /^\s*(?:$|[#{[]|[^\n\r:=]{1,100}(?::(?:\s|$)|=)|\S{1,100}:)/

/** A key with no space in it, after any comments. */
const firstKey =
  /^(?:\s*#.*[\r\n])*\s*(?:$|\{|\[[\w.]+\]|["']?[\p{L}\w.-]+["']?[ \t]*(?::\s|=))/u

/** Data between two fences, as in `---`, `--- yml` and `+++`. */
export const fenced: Kind = (source, start) => {
  const open = matchAt(opening, source, start)
  if (!open) return

  const {closing, syntax} = fences[open[1]!]!
  const from = start + open[0].length
  const close = matchAt(closing, source, from)
  if (!close) return

  const head = source.slice(from, Math.min(close.index, from + 2000))
  // Data starts on the very next line far more often than prose does.
  if (/^\s/.test(head) && !dataLine.test(head.trimStart())) return
  // Below the first line, a fence is as likely to be a rule.
  if (/[^\uFEFF]/.test(source.slice(0, start)) && !firstKey.test(head)) return

  return {
    kind: 'fenced',
    syntax: open[2] ? (syntaxes[open[2].toLowerCase()] ?? 'other') : syntax,
    start,
    content: {start: from, end: close.index},
    end: closing.lastIndex
  }
}
