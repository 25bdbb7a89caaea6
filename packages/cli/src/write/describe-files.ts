import {oneLine, safeInAttribute} from '@unified-topic/common'
import {createDescribe} from '@unified-topic/describe'
import {fromString} from '@unified-topic/describe/string'
import {checkReplaceable, save} from '@unified-topic/files'
import type {Site} from '@unified-topic/generators'

import {
  blurbOf,
  mayHaveFrontMatter,
  ownDescription,
  type FrontMatter
} from '@unified-topic/page'
import {asUsage, UsageError, type Values} from '../flags.js'
import {findFiles} from '../input/find.js'
import type {Input} from '../input/inputs.js'
import {formatOf, isNotebook} from '../input/kinds.js'
import {forEachPage} from '../input/pages.js'
import {optionsFrom} from '../input/settings.js'
import {printable, toJson, type Terminal} from '../terminal.js'
import {withDescription} from './insert.js'

/** Add a missing description to each page, or with `--check` only list those pages. */
export async function describeFiles(
  names: string[],
  values: Values,
  terminal: Terminal
): Promise<void> {
  if (names.length === 0 || names.includes('-')) {
    throw new UsageError(
      'Expected files, folders or globs with `--write` and `--check`, not standard input'
    )
  }

  const describe = asUsage(() => createDescribe(optionsFrom(values)))
  const files = await findFiles(
    names,
    values,
    terminal,
    (file) => isMarkdown(formatOf(file)) && !isNotebook(file)
  )
  await forEachPage(files, values, terminal, async (input, {page, site}) => {
    const {format, path} = input
    const {data, matter, problem, status} = page
    if (problem) throw new Error(problem)
    // Where the generator is not known, its theme may show the author's other words.
    if (ownDescription(data) || (!site && blurbOf(data))) return
    if (status === 'unrendered' || status === 'template') return

    const found = oneLine(describe(fromString(page, format))?.text ?? '')
    if (found === '') return
    checkWritable(input, matter, site)

    const description = site?.unescaped ? safeInAttribute(found) : found
    const bytes = await withDescription(input, description)

    if (values.check) process.exitCode = 1
    else await save(path, bytes)
    terminal.print(
      values.json
        ? toJson({path, description})
        : `${printable(path)}\t${printable(description)}`
    )
  })
}

/** Refuse a file in which a description might do harm. */
function checkWritable(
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

function isMarkdown(format: string | undefined): boolean {
  return format === 'markdown' || format === 'mdx'
}
