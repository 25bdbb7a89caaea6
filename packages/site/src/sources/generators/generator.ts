import fs from 'node:fs'
import path from 'node:path'
import {isRecord, messageOf} from '@unified-topic/core'
import {pathFrom, readIfThere} from '../../files/index.js'
import {
  fieldOf,
  type Data,
  type FrontMatter,
  type Status
} from '@unified-topic/core/page'
import {parseData} from '@unified-topic/core/page/read'

/** A site, as its generator sees it. */
export interface Site {
  /** The name of its generator. */
  name: string
  root: string
  /** The folder that it is usually built into. */
  output: string
  /** The folders that hold its pages. */
  sources: string[]
  /** Tell whether a file is a page, given its path from one of those folders. */
  isPage(
    file: string,
    page: {source: string; matter: () => FrontMatter | undefined}
  ): boolean
  /** Get the fields that the generator sees on a page, from the page's own. */
  fieldsOf?(file: string, own: Data, source: string): Data
  /** Say what its own rules have against publishing a page with those fields. */
  statusOf?(file: string, data: Data, source: string): Status | undefined
  /** Tell whether it publishes a page though its date is still to come. */
  publishesFuture?(file: string): boolean
  /** The settings that could not be followed. */
  warnings?: string[]
  /** What the site says of itself, which describes its home page. */
  description?: string | undefined
  /** Get the address of a page, given its path from one of those folders, where the generator's rules are known. */
  urlOf?: ((file: string, data: Data) => string | undefined) | undefined
  /** A setting of the site that changes addresses in ways which are not known here. */
  unfollowed?: string | undefined
  /** Tell whether the generator takes this for front matter. */
  reads(matter: FrontMatter): boolean
  /** Whether it takes any line with a colon at the top of a page for metadata. */
  readsHeaders?: boolean
  /** Whether its themes write a description into the tag as it is. */
  unescaped?: boolean
}

/** A function that recognizes a generator's site by its configuration. */
export type Generator = (root: string) => Site | undefined

/** Find the first of some names that is in a folder. */
export function firstIn(folder: string, names: string[]): string | undefined {
  return names
    .map((name) => path.join(folder, name))
    .find((file) => fs.existsSync(file))
}

/** List each stem with each extension. */
export function withExtensions(
  stems: string[],
  extensions: string[]
): string[] {
  return stems.flatMap((stem) => extensions.map((each) => `${stem}.${each}`))
}

/** The extensions of a configuration that is a program. */
export const scriptExtensions = ['js', 'mjs', 'cjs', 'ts', 'mts']

/** Read a configuration in YAML, TOML or JSON; without it, no file is known to be a page. */
export function readConfig(file: string | undefined): Data {
  if (!file) return {}

  try {
    return parseData(
      readIfThere(file),
      file.endsWith('.toml') ? 'toml' : 'yaml'
    )
  } catch (error) {
    const reason = messageOf(error).split('\n')[0]!
    throw new Error(
      `Cannot tell which files are pages, since \`${pathFrom('.', file)}\` is broken: ${reason}`,
      {cause: error}
    )
  }
}

/** Get the strings of a value that is one or a list. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string')
}

/** Tell whether front matter is between fences on the very first line. */
export function isFencedAtTop(matter: FrontMatter | undefined): boolean {
  return matter?.kind === 'fenced' && matter.start === 0
}

/** Tell whether a file or a folder above it begins with `_` or `.`. */
export function isUnderscored(file: string): boolean {
  return /(?:^|\/)[_.]/.test(file)
}

/** Get a page's fields over those that it inherits, whose keys may be in another case; an empty field hides none. */
export function inherit(own: Data, ...inherited: unknown[]): Data {
  const data = {...own}

  for (const [key, value] of inherited.filter(isRecord).flatMap(Object.entries))
    if (fieldOf(data, key) === undefined) data[key] = value

  return data
}

/** Remember what a function of a path gives. */
export function remembered<Value>(
  find: (path: string) => Value
): (path: string) => Value {
  const known = new Map<string, Value>()

  return (path) => {
    if (!known.has(path)) known.set(path, find(path))
    return known.get(path)!
  }
}
