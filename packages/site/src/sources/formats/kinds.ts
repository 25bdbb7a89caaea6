import fs from 'node:fs'
import path from 'node:path'
import type {Language} from '@unified-topic/extract/comments/language'
import {
  languageOfScript,
  languages
} from '@unified-topic/extract/comments/languages'
import type {Format} from '@unified-topic/core/prose'
import {
  asciiDoc,
  org,
  plainOpening,
  restructuredText,
  tex,
  type OtherMarkup
} from './other-markup.js'

const formats = byExtension<Format>({
  'md markdown mdown mkd mkdn mdoc rmd qmd svx ipynb': 'markdown',
  'html htm xhtml': 'html',
  mdx: 'mdx',
  txt: 'text'
})

const pandoc = (from: string) =>
  `convert it, as in \`pandoc -f ${from} -t gfm FILE | topic\``
const components =
  'name the built page, or use `--format comment` for its doc comment'

/** Formats that would give junk if they were taken for Markdown, each with a way that works. */
const unread = byExtension<[name: string, way: string, markup?: OtherMarkup]>({
  'rst rest': ['reStructuredText', pandoc('rst'), restructuredText],
  'adoc asciidoc': [
    'AsciiDoc',
    'convert it, as in `asciidoctor -o - FILE | topic`',
    asciiDoc
  ],
  org: ['Org', pandoc('org'), org],
  'tex latex': ['TeX', pandoc('latex'), tex],
  vue: ['Vue components', components],
  svelte: ['Svelte components', components],
  astro: ['Astro components', components]
})

/** Get the format of a document by its extension. */
export function formatOf(file: string): Format | undefined {
  return formats.get(extensionOf(file))
}

/** Tell whether a file is a Jupyter notebook. */
export function isNotebook(file: string): boolean {
  return extensionOf(file) === 'ipynb'
}

/** Get the programming language of a source file by its extension, or else by its first line. */
export function languageOf(file: string, text?: string): Language | undefined {
  const extension = extensionOf(file)
  if (languages.has(extension) || formats.has(extension) || file === '-')
    return withName(languages.get(extension), file)
  return languageOfScript(text ?? (extension === '' ? firstLineOf(file) : ''))
}

/** Say that a file is in a format which is not read, and what to do about it, if it is. */
export function whyUnread(file: string): string | undefined {
  const [name, way] = unread.get(extensionOf(file)) ?? []
  return name && `Cannot read ${name}: ${way}`
}

/** Get what can be read of a file in such a format, or refuse it if that is nothing. */
export function readablePart(
  file: string,
  source: string
): ReturnType<typeof plainOpening> {
  const markup = unread.get(extensionOf(file))?.[2]
  const opening = markup && plainOpening(source, markup)
  if (!opening?.text.trim()) throw new Error(whyUnread(file))
  return opening
}

function withName(
  language: Language | undefined,
  file: string
): Language | undefined {
  return language && {...language, fileName: path.parse(file).name}
}

function firstLineOf(file: string): string {
  try {
    return fs.statSync(file).size < 2 ** 20
      ? fs.readFileSync(file, 'latin1').slice(0, 200)
      : ''
  } catch {
    return ''
  }
}

function extensionOf(file: string): string {
  return path.extname(file).slice(1).toLowerCase()
}

function byExtension<Value>(table: Record<string, Value>): Map<string, Value> {
  return new Map(
    Object.entries(table).flatMap(([names, value]) =>
      names.split(' ').map((name) => [name, value] as const)
    )
  )
}
