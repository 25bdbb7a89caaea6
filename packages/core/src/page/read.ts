import {detached, isRecord, messageOf} from '../index.js'
import {parse as parseToml} from 'smol-toml'
import {skim, type Data} from './fields.js'
import {findFrontMatter, unclosed} from './find.js'
import type {FrontMatter} from './kinds/kind.js'
import {metaTagsInMarkdown} from './meta-tags.js'
import type {Page} from './page.js'
import {statusIn, statusInTags} from './status.js'
import {parseYaml} from './yaml.js'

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

/** Read a page's front matter, unless a host has; where it is broken, its simple fields still count. */
export function readPage(source: string, given?: Data | null): Page {
  const matter = findFrontMatter(source)
  const page = {source, matter, problem: undefined}

  try {
    const data = withLock(given ?? fieldsOf(source, matter), source)
    const status = statusIn(data) ?? statusInTags(metaTagsInMarkdown(source))
    return {...page, data, status}
  } catch (error) {
    const data = withLock(skim(source), source)
    const reason = messageOf(error).split('\n')[0]!.replace(/:$/, '')
    return {
      ...page,
      data,
      status: statusIn(data) ?? 'unreadable',
      problem: `Cannot read the front matter: ${reason}`
    }
  }
}

/** Hugo's encrypting themes take the password in a shortcode around the secret. */
function withLock(data: Data, source: string): Data {
  return /\{\{[<%]\s*[\w-]*(?:encryptor|encrypt)\s+[^\s%>]/.test(source)
    ? {...data, password: true}
    : data
}

function fieldsOf(source: string, matter: FrontMatter | undefined): Data {
  if (!matter && unclosed.test(source)) throw new Error('it is never closed')
  return matter && matter.kind !== 'titleBlock'
    ? parseData(
        // Its values would keep the whole page in memory.
        detached(source.slice(matter.content.start, matter.content.end)),
        matter.syntax
      )
    : {}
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
