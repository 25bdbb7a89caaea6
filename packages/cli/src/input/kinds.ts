import path from 'node:path'
import {languages, type Language} from '@unified-topic/extract/internal'
import type {Format} from '@unified-topic/prose'

const formats = new Map<string, Format>([
  ...[
    'md',
    'markdown',
    'mdown',
    'mkd',
    'mkdn',
    'mdoc',
    'rmd',
    'qmd',
    'svx'
  ].map((name) => [name, 'markdown'] as const),
  ...['html', 'htm', 'xhtml'].map((name) => [name, 'html'] as const),
  ['mdx', 'mdx'],
  ['txt', 'text']
])

/** Get the format of a document by its extension. */
export function formatOf(file: string): Format | undefined {
  return formats.get(extensionOf(file))
}

/** Get the programming language of a source file by its extension. */
export function languageOf(file: string): Language | undefined {
  return languages.get(extensionOf(file))
}

function extensionOf(file: string): string {
  return path.extname(file).slice(1).toLowerCase()
}
