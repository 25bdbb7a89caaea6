import type {Format} from '@unified-topic/core/prose'
import {
  forEachFile,
  type Decoding,
  type Input
} from '@unified-topic/site/sources/input'
import {UsageError, type Flags, type Values} from '../flags.js'
import type {Terminal} from '../terminal.js'
import {findFiles} from './find.js'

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
  handle: (input: Input) => Promise<void> | void
): Promise<void> {
  const decoding = await decodingFrom(values)
  await forEachFile(
    await findFiles(names, values, terminal),
    decoding,
    terminal,
    handle
  )
}

/** Get what the flags say of the encoding and the format of all files. */
export async function decodingFrom(values: Values): Promise<Decoding> {
  const format = values.format as Format | undefined
  if (typeof values.encoding !== 'string') return {format}
  const {encodingNamed} = await import('@unified-topic/site/files/encodings')
  const encoding = encodingNamed(values.encoding)
  if (encoding) return {encoding, format}

  throw new UsageError(
    `Unexpected \`${values.encoding}\` for \`--encoding\`, expected a name such as \`windows-1251\``
  )
}
