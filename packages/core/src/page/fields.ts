import {isRecord} from '../index.js'
import {findFrontMatter, unclosed} from './find.js'

/** The fields of front matter. */
export type Data = Record<string, unknown>

/** A key with its indentation and its value, or the name of a TOML table. */
const fieldLine =
  /^([ \t]*)(?:#\+)?["']?([\w-]+)["']?[ \t]*[:=][ \t]*(.*)$|^\[+([\w.-]+)\]/gm

/** A field between braces, on a line with others. */
const fieldInBraces = /\s*((?:"(?:[^"\\]|\\.)*"|[^,"{}])+)[,{}]?/g

const quoted =
  /^(?:"((?:[^"\\]|\\["\\])*)"|'((?:[^']|'')*)')[ \t]*,?[ \t]*(?:#.*)?$/

/** Get a field, whose key may be in any case as in Hugo; one that is filled wins. */
export function fieldOf(data: unknown, name: string): unknown {
  if (!isRecord(data)) return
  if (Object.hasOwn(data, name) && textOf(data[name])) return data[name]
  const lower = name.toLowerCase()
  const keys = Object.keys(data).filter((key) => key.toLowerCase() === lower)
  return keys.map((key) => data[key]).find((value) => (value ?? '') !== '')
}

/** Get the text of a string or a number, if it has any. */
export function textOf(value: unknown): string | undefined {
  const isText = typeof value === 'string' || typeof value === 'number'
  return isText && String(value).trim() !== '' ? String(value) : undefined
}

/** Get the text at a path of keys, as in `['author', 'name']`. */
export function fieldIn(
  data: unknown,
  path: readonly string[]
): string | undefined {
  return textOf(path.reduce(fieldOf, data))
}

/**
 * Get the fields of a page that are texts or booleans.
 *
 * It stands in for `readPage` where front matter is broken, and in what must start without a parser.
 */
export function skim(source: string): Data {
  const data = Object.create(null) as Data
  const matter = findFrontMatter(source)
  if (!matter && !unclosed.test(source)) return data

  const syntax = matter?.syntax
  const whole = matter
    ? source.slice(matter.content.start, matter.content.end)
    : source.trimStart().split(/\n\s*\n/, 1)[0]!
  const content = /^\s*\{.*\}\s*$/.test(whole)
    ? whole.trim().slice(1).replaceAll(fieldInBraces, '$1\n')
    : whole
  const parents: Array<{indent: number; data: Data}> = []
  let table = data

  for (const match of content.matchAll(fieldLine)) {
    const [line, space = '', key = '', written = '', tableName] = match
    const indent = syntax === 'toml' ? 0 : space.length
    while ((parents.at(-1)?.indent ?? -1) >= indent) parents.pop()

    const inner = Object.create(null) as Data
    const after = content.slice(match.index + line.length)
    const more = syntax === 'yaml' ? indentedLines(after, indent) : []
    const value = syntax === 'lines' ? written.trim() : scalarOf(written, more)

    if (tableName) data[tableName] = table = inner
    else
      (parents.at(-1)?.data ?? table)[key] =
        value ??
        (/^(?:~|null\b|#)/.test(written) ||
        (written === '' && !/^\s*\n[ \t-]/.test(after))
          ? undefined
          : inner)
    parents.push({indent, data: inner})
  }

  return data
}

/** Get the lines that go on with a value of YAML. */
function indentedLines(after: string, indent: number): string[] {
  if (/^\r?\n\S/.test(after)) return []
  const lines = new RegExp(
    String.raw`^(?:(?:\r?\n[ \t]*)*?\r?\n {${indent + 1},}\S.*){0,100}`
  )
  return lines
    .exec(after)![0]
    .split('\n')
    .slice(1)
    .map((line) => line.trim())
}

function scalarOf(first: string, more: string[]): boolean | string | undefined {
  if (/^[|>][-+\d]*\s*(?:#.*)?$/.test(first))
    return more.join(first.startsWith('|') ? '\n' : ' ')
  const written = [
    first,
    ...(first ? more.filter((line) => !line.startsWith('#')) : [])
  ].join(' ')
  const match = quoted.exec(written)
  if (match)
    return (
      match[1]?.replaceAll(/\\(.)/g, '$1') ?? match[2]!.replaceAll("''", "'")
    )
  if (/^(?:$|["'[{|>&*!~#]|null\b)/.test(written)) return
  const plain = written.split(' #')[0]!.trim().replace(/,$/, '')
  return /^(?:false|true)$/i.test(plain) ? /^t/i.test(plain) : plain
}
