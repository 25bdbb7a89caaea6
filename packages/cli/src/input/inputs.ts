import fs from 'node:fs'
import type {Language} from '@unified-topic/extract/comments/language'
import {languages} from '@unified-topic/extract/comments/languages'
import {checkLength} from '@unified-topic/extract/limits'
import type {Found} from '@unified-topic/site/files'
import {decode, type Decoded} from '@unified-topic/site/files/decode'
import type {Format} from '@unified-topic/core/prose'
import {UsageError, type Flags, type Values} from '../flags.js'
import type {Terminal} from '../terminal.js'
import {findFiles} from './find.js'
import {
  formatOf,
  isNotebook,
  languageOf,
  readablePart,
  whyUnread
} from '@unified-topic/site/sources/formats/kinds'
import {markdownIn} from '@unified-topic/site/sources/formats/notebook'

/** A file, or standard input, that has been read. */
export interface Input extends Decoded, Found {
  bytes: Buffer
  format: Format
  /** Whether its text is only the plain opening of a format that is not read. */
  isOpening: boolean
  /** Its programming language, if it is a source file. */
  language: Language | undefined
}

/** What a command does with each of its inputs. */
export type Handle = (input: Input) => Promise<void> | void

/** The flags of every command that reads files. */
export const inputFlags: Flags = {
  exclude: {value: 'list', help: 'files, folders or globs to leave out'},
  format: {
    value: 'text',
    help: 'markdown, mdx, html, comment, text or auto (default: by extension)'
  },
  encoding: {
    value: 'text',
    help: 'encoding of files with no byte-order mark (default: detected)'
  },
  language: {
    value: 'text',
    help: "language tag (default: the document's, else en)"
  },
  abbreviations: {
    value: 'list',
    help: 'more abbreviations that end no sentence'
  },
  variables: {
    value: 'list',
    help: 'what template tags stand for, as in site.name=Tides'
  },
  ignore: {value: 'text', help: 'CSS selector or node types to skip'},
  mainSelector: {value: 'text', help: "CSS selector of an HTML page's content"}
}

/** Find, read and handle each input that the arguments name. */
export async function forEachInput(
  names: string[],
  values: Values,
  terminal: Terminal,
  handle: Handle
): Promise<void> {
  await forEachFile(
    await findFiles(names, values, terminal),
    values,
    terminal,
    handle
  )
}

/** Read each file and handle it; one that fails is reported, and the rest go on. */
export async function forEachFile(
  files: Found[],
  values: Values,
  terminal: Terminal,
  handle: Handle
): Promise<void> {
  const encoding = await encodingFrom(values)
  const given = values.format as Format | undefined

  for (const [index, found] of files.entries()) {
    const {path} = found
    await terminal.pause('Reading', index, files.length)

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
      if (decoded.doubt) terminal.note(`${path}: ${decoded.doubt}`)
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
      terminal.failOn(path, error)
    }
  }
}

async function encodingFrom({
  encoding: label
}: Values): Promise<string | undefined> {
  if (typeof label !== 'string') return
  const encoding = (
    await import('@unified-topic/site/files/encodings')
  ).encodingNamed(label)
  if (encoding) return encoding

  throw new UsageError(
    `Unexpected \`${label}\` for \`--encoding\`, expected a name such as \`windows-1251\``
  )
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
