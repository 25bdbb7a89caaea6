import fs from 'node:fs'
import path from 'node:path'
import {count} from '@unified-topic/core'
import type {Found} from '@unified-topic/site/files'
import {UsageError, type Values} from '../flags.js'
import type {Terminal} from '../terminal.js'
import {
  formatOf,
  languageOf,
  whyUnread
} from '@unified-topic/site/sources/formats/kinds'

/** Turn files, folders and globs into a list of files; `isWanted` picks among a folder's. */
export async function findFiles(
  names: string[],
  values: Values,
  terminal: Terminal,
  isWanted?: (file: string) => unknown,
  builtPagesIn?: (
    folder: string,
    onError: Terminal['failOn']
  ) => string[] | undefined
): Promise<Found[]> {
  if (names.length === 0 && process.stdin.isTTY) {
    throw new UsageError(
      'Expected files, folders or globs, or text on standard input'
    )
  }

  const exclude = values.exclude as string[] | undefined
  const files = new Map<string, Found>()

  for (const name of names.length > 0 ? names : ['-']) {
    const found =
      builtPagesIn?.(name, terminal.failOn)?.map((file) => ({
        path: file,
        base: name,
        isBuilt: true
      })) ?? (await expand(name, terminal, isWanted))

    for (const each of exclude ? await without(exclude, found) : found) {
      const key = names.length > 1 ? path.resolve(each.path) : each.path
      if (!files.has(key) || !each.base) files.set(key, each)
    }
  }

  return [...files.values()]
}

/** Tell whether the arguments name one text, and not a folder, a glob or several. */
export function isSingle(names: string[]): boolean {
  const [name = '-', ...rest] = names
  return rest.length === 0 && isText(name)
}

function isText(name: string): boolean {
  return (
    name === '-' || (fs.existsSync(name) && !fs.statSync(name).isDirectory())
  )
}

async function expand(
  name: string,
  terminal: Terminal,
  isWanted: ((file: string) => unknown) | undefined
): Promise<Found[]> {
  const onError = terminal.failOn
  if (isText(name)) return [{path: name}]

  if (fs.existsSync(name)) {
    const all = (await import('@unified-topic/site/files')).filesIn(
      name,
      onError
    )
    const wanted = all.filter(isWanted ?? formatOf)
    // Beside documents, scripts are a site's machinery; alone, they are what was meant.
    const files =
      wanted.length > 0 || isWanted
        ? wanted
        : all.filter((file) => languageOf(file))
    const unread = all.filter(whyUnread)
    const remark =
      unread[0] &&
      `${count(unread.length, 'file')} such as \`${unread[0]}\`. ${whyUnread(unread[0])}`

    if (files.length === 0)
      onError(
        name,
        new Error(
          `No documents in this folder${remark ? `, but ${remark}` : ''}`
        )
      )
    else if (remark && !isWanted) terminal.note(`Passed over ${remark}`)
    return files.map((file) => ({path: file, base: name}))
  }

  const {filesMatching, isGlob} = await import('@unified-topic/site/files')
  if (!isGlob(name)) return [{path: name}]

  const {base, files} = filesMatching(name, onError)
  if (files.length === 0)
    onError(name, new Error('No files match this pattern'))
  return files.map((file) => ({path: file, base}))
}

/** A pattern counts from the working folder, and from the folder that was named. */
async function without(patterns: string[], found: Found[]): Promise<Found[]> {
  const {matcherOf} = await import('@unified-topic/site/files')
  const base = found[0]?.base ?? path.dirname(found[0]?.path ?? '.')
  const tests = ['.', base].map((folder) => matcherOf(patterns, folder))
  return found.filter((each) => !tests.some((test) => test(each.path)))
}
