import path from 'node:path'
import {count, oneLine, safeInAttribute} from '@unified-topic/core'
import {
  blurbOf,
  descriptionInMarkdown,
  hasDescription,
  ownDescription
} from '@unified-topic/core/page'
import {
  noDescription,
  type Describe,
  type PageDescription
} from '@unified-topic/describe'
import {describeSite} from '../describe.js'
import type {Found} from '../files/found.js'
import {hashOf} from '../files/hash.js'
import type {Listener} from '../listener.js'
import {browserRendererFinder} from '../sources/in-browser.js'
import {forEachFile, type Decoding, type Input} from '../sources/input.js'
import type {SourcePage, SourceSettings} from '../sources/page.js'
import {pageOf, pagesAmong} from '../sources/read.js'
import {Sites, type Placed} from '../sources/sites.js'
import {turnedOff, withDescription, withoutDescription} from './insert.js'
import type {Written} from './record-format.js'
import {proseHashOf, type Change, type WrittenRecord} from './record.js'
import {Records} from './records.js'
import {checkWritable} from './writable.js'

/** A page as it is without any description of ours. */
export interface Target extends Placed {
  input: Input
  inSite: SourcePage
  record: WrittenRecord
  /** What its file holds now, with the description that we wrote, if there is one. */
  current: {
    bytes: Buffer
    description: string | undefined
    written: Written | undefined
  }
  /** The best description that was found for it, unless it needs none. */
  picked?: PageDescription | undefined
  /** Whether that is not fit to publish, since the page has no prose of its own. */
  lacksProse?: boolean
}

/** How the pages to write to are read; with no `describe`, nothing is picked for them. */
export interface TargetSettings extends Decoding, SourceSettings {
  describe: Describe | undefined
}

/** Read the pages among some files, and pick a description for those that have none of their author's. */
export async function targetsOf(
  files: Found[],
  settings: TargetSettings,
  listener: Listener
): Promise<Target[]> {
  const sites = new Sites(files)
  const records = new Records()
  const targets = new Map<SourcePage, Target>()
  const rendererOf = browserRendererFinder()
  const renderers: string[] = []

  await forEachFile(
    pagesAmong(files, sites, listener),
    settings,
    listener,
    async (read) => {
      const now = sites.place(read, read.text)
      const record = records.of(read, now.site)
      if (now.page.problem) throw new Error(now.page.problem)
      if (!record) return

      const written = record.find(read.path, now.page)
      const renderer = !now.site && rendererOf(path.dirname(read.path))
      if (renderer && !written) return void renderers.push(renderer)

      const input = written
        ? {...read, ...(await withoutDescription(read, written.undo))}
        : read
      const placed = written ? sites.place(input, input.text) : now
      const inSite = pageOf(input, placed, settings)
      const description = written && ownDescription(now.page.data)
      targets.set(inSite, {
        ...placed,
        input,
        inSite,
        record,
        current: {bytes: read.bytes, description, written}
      })
    }
  )

  if (records.problems.length > 0)
    throw new Error(`${records.problems.join('. ')}. Nothing was written`)
  if (!settings.describe) return [...targets.values()]
  if (renderers.length > 0)
    listener.note(
      `Left ${count(renderers.length, 'page')} alone, since ${renderers[0]} renders them in the browser and would show front matter as text`
    )

  return describeSite([...targets.keys()], settings.describe, {
    onError: ({id}, error) => listener.failOn(id, error)
  }).map(({found, left, page}) => {
    const target = targets.get(page)!
    return needsOne(target)
      ? {
          ...target,
          picked: found ?? (left === 'no-prose' ? noDescription() : undefined),
          lacksProse: left === 'no-prose'
        }
      : target
  })
}

function needsOne({page: {data, source, status}, site}: Target): boolean {
  // Where the generator is not known, its theme may show the author's other words.
  const hasOwn =
    hasDescription(data) ||
    descriptionInMarkdown(source) ||
    (!site && blurbOf(data))
  return !hasOwn && status !== 'unrendered' && status !== 'template'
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

/** Prepare a page that says that it wants no description. */
export async function turningOff({
  current,
  input,
  page,
  site
}: Target): Promise<Change> {
  checkWritable(input, page.matter, site)
  return {
    file: input.path,
    before: current.bytes,
    after: await turnedOff(input),
    written: undefined
  }
}
