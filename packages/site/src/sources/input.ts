import fs from 'node:fs'
import type {Format} from '@unified-topic/core/prose'
import type {Language} from '@unified-topic/extract/comments/language'
import {languages} from '@unified-topic/extract/comments/languages'
import {checkLength} from '@unified-topic/extract/limits'
import {decode, type Decoded} from '../files/decode.js'
import type {Found} from '../files/found.js'
import type {Listener} from '../listener.js'
import {
  formatOf,
  isNotebook,
  languageOf,
  readablePart,
  whyUnread
} from './formats/kinds.js'
import {markdownIn} from './formats/notebook.js'

/** A file, or standard input, that has been read. */
export interface Input extends Decoded, Found {
  bytes: Buffer
  format: Format
  /** Whether its text is only the plain opening of a format that is not read. */
  isOpening: boolean
  /** Its programming language, if it is a source file. */
  language: Language | undefined
}

/** What the user says of all files. */
export interface Decoding {
  encoding?: string | undefined
  format?: Format | undefined
}

/** Read each file and handle it; one that fails is reported, and the rest go on. */
export async function forEachFile(
  files: Found[],
  {encoding, format: given}: Decoding,
  listener: Listener,
  handle: (input: Input) => Promise<void> | void
): Promise<void> {
  for (const [index, found] of files.entries()) {
    const {path} = found
    await listener.pause('Reading', index, files.length)

    try {
      const bytes = await read(found)
      const format = given ?? formatOf(path) ?? 'auto'
      const decoded = await decode(bytes, {encoding, format})
      const part =
        !given && whyUnread(path) ? readablePart(path, decoded.text) : undefined
      const text =
        part?.text ??
        (isNotebook(path) ? markdownIn(decoded.text) : decoded.text)
      const language =
        (given ?? 'comment') === 'comment'
          ? (languageOf(path, text) ??
            (given && whyUnread(path) ? languages.get('js') : undefined))
          : undefined
      if (decoded.doubt) listener.note(`${path}: ${decoded.doubt}`)
      await handle({
        ...decoded,
        ...found,
        bytes,
        format,
        isOpening: part?.isWhole === false,
        language,
        text
      })
    } catch (error) {
      listener.failOn(path, error)
    }
  }
}

async function read({base, path: file}: Found): Promise<Buffer> {
  // A walk finds only regular files, and asking for each one's size costs as much as reading it.
  if (base !== undefined) {
    const bytes = fs.readFileSync(file)
    checkLength(bytes.length)
    return bytes
  }
  const stats = file === '-' ? undefined : fs.statSync(file)

  if (stats?.isFile()) {
    checkLength(stats.size)
    return fs.readFileSync(file)
  }

  // A pipe has no size, and may have no end.
  const chunks: Buffer[] = []
  let size = 0

  for await (const chunk of stats ? fs.createReadStream(file) : process.stdin) {
    chunks.push(chunk as Buffer)
    checkLength((size += (chunk as Buffer).length))
  }

  return Buffer.concat(chunks)
}
