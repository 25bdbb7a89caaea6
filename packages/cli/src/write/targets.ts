import path from 'node:path'
import {count, oneLine, safeInAttribute} from '@unified-topic/core'
import {
  createDescribe,
  describeAll,
  type PageDescription
} from '@unified-topic/describe'
import {fromString} from '@unified-topic/describe/string'
import {hashOf} from '@unified-topic/site/files/hash'
import {browserRendererFinder, type Placed} from '@unified-topic/site/sources'
import {
  blurbOf,
  descriptionInMarkdown,
  hasDescription,
  ownDescription
} from '@unified-topic/core/page'
import {asUsage, UsageError, type Values} from '../flags.js'
import {findFiles} from '../input/find.js'
import type {Input} from '../input/inputs.js'
import {formatOf, isNotebook} from '@unified-topic/site/sources/formats/kinds'
import {forEachPage} from '../input/pages.js'
import {optionsFrom} from '../input/settings.js'
import type {Terminal} from '../terminal.js'
import {
  withDescription,
  withoutDescription
} from '@unified-topic/site/write/insert'
import type {Written} from '@unified-topic/site/write/record-format'
import {
  proseHashOf,
  type Change,
  type WrittenRecord
} from '@unified-topic/site/write/record'
import {Records} from '@unified-topic/site/write/records'
import {checkWritable, isMarkdown} from './writable.js'

/** A page as it is without any description of ours. */
export interface Target extends Placed {
  input: Input
  record: WrittenRecord
  /** What its file holds now, with the description that we wrote, if there is one. */
  current: {
    bytes: Buffer
    description: string | undefined
    written: Written | undefined
  }
  /** The description that it would get. */
  picked?: PageDescription | undefined
}

/** Read the pages that the arguments lead to, and pick a description for those that have none of their author's. */
export async function targetsOf(
  names: string[],
  values: Values,
  terminal: Terminal
): Promise<{targets: Target[]; records: WrittenRecord[]}> {
  if (names.length === 0 || names.includes('-'))
    throw new UsageError(
      'Expected files, folders or globs to write to, not standard input'
    )

  const describe = asUsage(() => createDescribe(optionsFrom(values)))
  const files = await findFiles(
    names,
    values,
    terminal,
    (file) => isMarkdown(formatOf(file)) && !isNotebook(file)
  )
  const records = new Records()
  const targets: Target[] = []
  const rendererOf = browserRendererFinder()
  const renderers: string[] = []

  await forEachPage(files, values, terminal, async (read, placed, sites) => {
    const record = records.of(read, placed.site)
    if (placed.page.problem) throw new Error(placed.page.problem)
    if (!record) return

    const written = record.find(read.path, placed.page)
    const renderer = !placed.site && rendererOf(path.dirname(read.path))
    if (renderer && !written) return void renderers.push(renderer)

    const input = written
      ? {...read, ...(await withoutDescription(read, written.undo))}
      : read
    const description = written && ownDescription(placed.page.data)
    targets.push({
      ...(written ? sites.place(input, input.text) : placed),
      input,
      record,
      current: {bytes: read.bytes, description, written}
    })
  })

  if (renderers.length > 0 && !values.remove)
    terminal.note(
      `Left ${count(renderers.length, 'page')} alone, since ${renderers[0]} renders them in the browser and would show front matter as text`
    )
  if (records.problems.length > 0)
    throw new Error(`${records.problems.join('. ')}. Nothing was written`)

  describeAll(values.remove ? [] : targets, (target, boilerplate) => {
    const {input, page, site} = target

    try {
      const found = describe(
        fromString(page, input.format),
        page.status ? undefined : boilerplate
      )
      // Where the generator is not known, its theme may show the author's other words.
      const hasOwn =
        hasDescription(page.data) ||
        descriptionInMarkdown(page.source) ||
        (!site && blurbOf(page.data))
      target.picked =
        hasOwn || page.status === 'unrendered' || page.status === 'template'
          ? undefined
          : found
    } catch (error) {
      terminal.failOn(input.path, error)
    }
  })

  return {targets, records: records.opened}
}

/** Prepare a page with a description, or with none; `isAuthors` keeps it out of the record. */
export async function changeOf(
  {current, input, page, site}: Target,
  found: PageDescription | undefined,
  isAuthors = false
): Promise<Change & {description: string}> {
  const line = oneLine(found?.text ?? '')
  const description = site?.unescaped ? safeInAttribute(line) : line
  checkWritable(input, page.matter, site)
  const {bytes, undo} = description
    ? await withDescription(input, description)
    : {...input, undo: undefined}

  return {
    description,
    file: input.path,
    before: current.bytes,
    after: bytes,
    written:
      found && description && !isAuthors
        ? {
            origin: found.origin,
            confidence: found.confidence,
            ...(found.reason && {reason: found.reason}),
            description: hashOf(description),
            prose: proseHashOf(page),
            undo
          }
        : undefined
  }
}
