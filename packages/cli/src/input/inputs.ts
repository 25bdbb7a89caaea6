import fs from 'node:fs'
import path from 'node:path'
import {setImmediate} from 'node:timers/promises'
import {checkLength, type Language} from '@unified-topic/extract/internal'
import type {Format} from '@unified-topic/prose'
import {globSync, isDynamicPattern} from 'tinyglobby'
import {UsageError, type Flags, type Values} from '../flags.js'
import {fileProblem} from '../output.js'
import type {Terminal} from '../terminal.js'
import {decode, doubtAbout, encodingNamed, type Decoded} from './decode.js'
import {filesIn} from './folder.js'
import {formatOf, languageOf} from './kinds.js'

/** A file, or standard input, that has been read. */
export interface Input extends Decoded {
  /** Its path, or `-`. */
  path: string
  bytes: Buffer
  format: Format
  /** Its programming language, if it is a source file. */
  language: Language | undefined
}

/** The flags of every command that reads files. */
export const inputFlags: Flags = {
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
  ignore: {value: 'text', help: 'CSS selector or node types to skip'},
  mainSelector: {value: 'text', help: "CSS selector of an HTML page's content"}
}

/** Tell whether the arguments name one text, and not a folder, a glob or several. */
export function isSingle(names: string[]): boolean {
  const [name = '-', ...rest] = names
  return (
    rest.length === 0 &&
    (name === '-' || (fs.existsSync(name) && !isFolder(name)))
  )
}

/** Read each input and handle it; one that fails is reported, and the rest go on. */
export async function forEachInput(
  names: string[],
  values: Values,
  terminal: Terminal,
  handle: (input: Input) => Promise<void> | void,
  isWanted: (file: string) => unknown = formatOf
): Promise<void> {
  if (names.length === 0 && process.stdin.isTTY) {
    throw new UsageError(
      'Expected files, folders or globs, or text on standard input'
    )
  }

  const label = values.encoding as string | undefined
  const encoding = label === undefined ? undefined : encodingNamed(label)
  if (label !== undefined && !encoding) {
    throw new UsageError(
      `Unexpected \`${label}\` for \`--encoding\`, expected a name such as \`windows-1251\``
    )
  }

  const report = (file: string, error: unknown) =>
    terminal.fail(fileProblem(file, error))

  const found = (names.length > 0 ? names : ['-']).flatMap((name) =>
    expand(name, isWanted, report)
  )
  const files = [
    ...new Map(found.map((file) => [path.resolve(file), file])).values()
  ]

  for (const [index, file] of files.entries()) {
    terminal.progress('Reading', index, files.length)

    try {
      const bytes = await read(file)
      const given = values.format as Format | undefined
      const language =
        (given ?? 'comment') === 'comment' ? languageOf(file) : undefined
      const format = given ?? formatOf(file) ?? 'auto'
      const decoded = decode(bytes, encoding)
      const doubt = doubtAbout(decoded, bytes, encoding)
      if (doubt) terminal.note(`${file}: ${doubt}`)

      await handle({...decoded, path: file, bytes, format, language})
    } catch (error) {
      report(file, error)
    }

    // Lets a closed pipe be noticed.
    await setImmediate()
  }
}

function expand(
  name: string,
  isWanted: (file: string) => unknown,
  report: (file: string, error: unknown) => void
): string[] {
  if (isFolder(name)) {
    const files = filesIn(name, report)
    const wanted = files.filter(isWanted)
    // Beside documents, scripts are a site's machinery; alone, they are what was meant.
    const chosen =
      wanted.length > 0 || isWanted !== formatOf
        ? wanted
        : files.filter(languageOf)
    if (chosen.length === 0)
      report(name, new Error('No documents in this folder'))
    return chosen
  }

  if (fs.existsSync(name) || !isDynamicPattern(name)) return [name]
  const files = globSync(name, {
    absolute: path.isAbsolute(name),
    expandDirectories: false
  }).sort()
  if (files.length === 0) report(name, new Error('No files match this pattern'))
  return files
}

async function read(file: string): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0

  for await (const chunk of file === '-'
    ? process.stdin
    : fs.createReadStream(file, {highWaterMark: 1 << 20})) {
    chunks.push(chunk as Buffer)
    checkLength((size += (chunk as Buffer).length))
  }

  return Buffer.concat(chunks)
}

function isFolder(name: string): boolean {
  return fs.existsSync(name) && fs.statSync(name).isDirectory()
}
