import fs from 'node:fs'
import path from 'node:path'
import {LimitError} from '@unified-topic/core'
import {decode, type Decoded} from '../files/decode.js'
import type {Content} from '../files/splice.js'
import type {Packed} from '../packed.js'
import {whyUnfinished} from './finished.js'
import {
  blocksOf,
  readBuiltPage,
  type BuiltSettings,
  type KeptBlock,
  type Reading
} from './read.js'

/** Gives what a file says, or what it is if it is no finished page. */
export type Reader = (file: string) => Promise<Reading | string>

/** A larger page would not fit in 512 MB of memory. */
const maxSize = 10 * 2 ** 20

/** Read a file as its bytes say. */
export async function contentAt(
  folder: string,
  file: string,
  encoding?: string
): Promise<Content & Decoded> {
  const target = path.join(folder, file)
  if (fs.statSync(target).size > maxSize)
    throw new LimitError(
      'Cannot read a page over the limit of 10 MB: leave it out with `--exclude`'
    )
  const bytes = fs.readFileSync(target)
  return {bytes, ...(await decode(bytes, {encoding, format: 'html'}))}
}

/** Make the function that reads the files of a built site. */
export function readerOf(folder: string, settings: BuiltSettings): Reader {
  const seen = new Set<string>()

  return async (file) => {
    const {encoding, text} = await contentAt(folder, file, settings.encoding)
    // A description that an earlier page has too is likely the site's default.
    const mayKeep = (description: string) =>
      Boolean(settings.onlyToDescribe) &&
      encoding === 'utf-8' &&
      seen.size < seen.add(description).size
    return (
      whyUnfinished(file, text) ?? readBuiltPage(file, text, settings, mayKeep)
    )
  }
}

/** Read the prose of a page that was wrongly expected to keep its description. */
export function blocksAt(
  folder: string,
  file: string,
  {reading}: BuiltSettings
): Packed<KeptBlock[]> {
  return blocksOf(
    new TextDecoder().decode(fs.readFileSync(path.join(folder, file))),
    reading
  )
}
