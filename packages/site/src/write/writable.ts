import {checkReplaceable} from '../files/index.js'
import type {Site} from '../sources/generators/generator.js'

import {mayHaveFrontMatter, type FrontMatter} from '@unified-topic/core/page'
import type {Input} from '../sources/input.js'
import {isNotebook} from '../sources/formats/kinds.js'

/** Refuse a file in which a description might do harm. */
export function checkWritable(
  {doubt, format, path, text}: Input,
  matter: FrontMatter | undefined,
  site: Site | undefined
): void {
  if (doubt)
    throw new Error('Cannot write to a file whose encoding is in doubt')
  if (isNotebook(path)) throw new Error('Cannot add front matter to a notebook')
  checkReplaceable(path)

  if (matter) {
    const afterComment = text.slice(0, matter.start).trim() !== ''
    if (!afterComment && site?.reads(matter) !== false) return
    throw new Error(
      afterComment || matter.start > 0
        ? 'Cannot add to front matter that is not on the first line, where generators look for it: move it up'
        : `Cannot add to metadata that ${site!.name} does not read: make it YAML between two \`---\` lines`
    )
  }

  // Front matter would break a source file, and turn a static page into a template.
  if (!isMarkdown(format))
    throw new Error('Cannot add front matter to a file that is not Markdown')

  if (
    mayHaveFrontMatter(text) ||
    (site?.readsHeaders && /^ {0,3}[\w-]+:/.test(text))
  ) {
    throw new Error(
      'Cannot tell whether this file begins with metadata: give it front matter between two `---` lines'
    )
  }
}

export function isMarkdown(format: string | undefined): boolean {
  return format === 'markdown' || format === 'mdx'
}
