import {isRecord, messageOf} from '@unified-topic/common'
import {parse as parseToml} from 'smol-toml'
import type {Data} from './fields.js'
import {findFrontMatter} from './find.js'
import type {FrontMatter} from './kinds/kind.js'
import {parseYaml} from './yaml.js'

/** Front matter with its fields. */
export interface Matter extends FrontMatter {
  data: Data
}

const parsers: Record<FrontMatter['syntax'], (text: string) => unknown> = {
  // Hexo leaves the braces out.
  json: (text): unknown => JSON.parse(/^\s*\{/.test(text) ? text : `{${text}}`),
  lines: parseLines,
  other() {
    throw new Error('it is neither YAML, TOML nor JSON')
  },
  toml: parseToml,
  yaml: parseYaml
}

/** Parse a page's front matter, if it has any; where that is broken, throw an error that says how. */
export function parseMatter(source: string): Matter | undefined {
  const found = findFrontMatter(source)

  if (!found) {
    if (/^\s*(?:---|\+\+\+)[ \t]*[\r\n]+[\w-]+ ?[:=]/.test(source))
      throw broken('it is never closed')
    return
  }

  try {
    return {
      ...found,
      data: parseData(
        source.slice(found.content.start, found.content.end),
        found.syntax
      )
    }
  } catch (error) {
    throw broken(messageOf(error).split('\n')[0]!.replace(/:$/, ''))
  }
}

/** Parse keys and values as leniently as generators do. */
export function parseData(text: string, syntax: FrontMatter['syntax']): Data {
  const data = parsers[syntax](text.replaceAll(/\r\n?/g, '\n')) ?? {}
  if (isRecord(data)) return data
  throw new Error('it has no keys and values')
}

function parseLines(text: string): Data {
  const lines = text
    .replaceAll(/\n(?: {4}|\t)\s*/g, ' ')
    .matchAll(/^ *(?:#\+)?([\w-]+)(\[\])?:(.*)/gm)

  return Object.fromEntries(
    Array.from(lines, ([, key, list, value]) => [
      key!.toLowerCase(),
      list ? value!.trim().split(/\s+/) : value!.trim()
    ])
  )
}

function broken(reason: string): Error {
  return new Error(`Cannot read the front matter: ${reason}`)
}
