import {isRecord, messageOf} from '@unified-topic/common'
import {findFrontMatter, type FrontMatter} from '@unified-topic/prose'
import {parse as parseToml} from 'smol-toml'
import {parse as parseYaml} from 'yaml'

/** Front matter with its fields. */
export interface Matter extends FrontMatter {
  data: Record<string, unknown>
}

/** Parse a document's front matter, if it has any; where that is broken, throw an error that says how. */
export function parseMatter(source: string): Matter | undefined {
  const found = findFrontMatter(source)

  if (!found) {
    if (/^\uFEFF?(?:---|\+\+\+)[ \t]*[\r\n]+[\w-]+ ?[:=]/.test(source))
      throw broken('it is never closed')
    if (/^\uFEFF?\{\s*"/.test(source))
      throw broken('it is JSON, expected YAML or TOML')
    return
  }

  if (found.kind === 'other') throw broken('it is neither YAML nor TOML')
  const content = source
    .slice(found.content.start, found.content.end)
    .replaceAll(/\r\n?/g, '\n')
  let data: unknown

  try {
    data =
      found.kind === 'toml'
        ? parseToml(content)
        : parseYaml(content, {logLevel: 'error'})
  } catch (error) {
    throw broken(messageOf(error).split('\n')[0]!.replace(/:$/, ''))
  }

  if (data === null || isRecord(data)) return {...found, data: data ?? {}}
  throw broken('it has no keys and values')
}

function broken(reason: string): Error {
  return new Error(`Cannot read the front matter: ${reason}`)
}
