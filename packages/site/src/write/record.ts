import fs from 'node:fs'
import path from 'node:path'
import {groupBy, messageOf} from '@unified-topic/core'
import {pathFrom, readIfThere, save, withLock} from '../files/index.js'
import {hashOf} from '../files/hash.js'
import {ownDescription, type Page} from '@unified-topic/core/page'
import {
  parseRecord,
  stringifyRecord,
  type Line,
  type Written
} from './record-format.js'

/** A page as it was read and as it should be, with what the record should then say of it. */
export interface Change {
  file: string
  before: Buffer
  after: Buffer
  written: Written | undefined
}

export const recordName = '.topic-written.json'

/** The descriptions that we wrote into one site's pages; every other one is its author's. */
export class WrittenRecord {
  readonly root: string
  readonly #file: string
  readonly #byPath: Map<string, Line[]>
  readonly #byDescription: Map<string, Line[]>

  /** Open a site's record, which need not exist; one that is broken or newer is refused. */
  constructor(root: string) {
    this.root = root
    this.#file = path.join(root, recordName)
    const lines = this.#read()
    this.#byPath = groupBy(lines, (line) => line.path)
    this.#byDescription = groupBy(lines, (line) => line.description)
  }

  /** Find what we wrote into a page, if it is still there, though the page may have moved. */
  find(file: string, page: Page): Line | undefined {
    const own = page.problem ? undefined : ownDescription(page.data)
    const same = (own && this.#byDescription.get(hashOf(own))) || []
    const key = pathFrom(this.root, file)
    const here = same.find((line) => line.path === key)
    if (here) return here

    const moved = same.filter((line) => this.#isGone(line))
    return moved.find(({prose}) => prose === proseHashOf(page)) ?? moved[0]
  }

  /** Tell whether the record has just this for a page, and no more. */
  agrees(file: string, written: Written | undefined): boolean {
    const [first, second] = this.#byPath.get(pathFrom(this.root, file)) ?? []
    return first === written && !second
  }

  /**
   * Change some pages, and give the error of each that stays as it was.
   *
   * Their descriptions are noted first, so a run that is killed forgets none.
   */
  async commit(changes: Change[]): Promise<Map<Change, unknown>> {
    const failures = new Map<Change, unknown>()
    const pathOf = ({file}: Change) => pathFrom(this.root, file)
    const linesOf = (some: Change[]) =>
      some.flatMap((each) =>
        each.written ? {...each.written, path: pathOf(each)} : []
      )

    await withLock(this.#file, async () => {
      // Another run may have added to it.
      const lines = this.#read()
      await this.#save([...lines, ...linesOf(changes)])

      for (const change of changes)
        await apply(change).catch((error) => failures.set(change, error))

      const done = changes.filter((change) => !failures.has(change))
      const paths = new Set(done.map(pathOf))
      await this.#save([
        ...lines.filter((line) => !paths.has(line.path)),
        ...linesOf(done)
      ])
    })

    return failures
  }

  /** Forget the pages that are gone, once those that have moved have been found. */
  async prune(): Promise<void> {
    if (!this.#read().some((line) => this.#isGone(line))) return
    await withLock(this.#file, () =>
      this.#save(this.#read().filter((line) => !this.#isGone(line)))
    )
  }

  #isGone(line: Line): boolean {
    return !fs.existsSync(path.join(this.root, line.path))
  }

  #read(): Line[] {
    try {
      return fs.existsSync(this.#file)
        ? parseRecord(readIfThere(this.#file))
        : []
    } catch (error) {
      throw new Error(
        `Cannot read \`${pathFrom('.', this.#file)}\`: ${messageOf(error)}`,
        {cause: error}
      )
    }
  }

  async #save(lines: Line[]): Promise<void> {
    const text = stringifyRecord(lines)
    if (lines.length === 0) fs.rmSync(this.#file, {force: true})
    else if (text !== readIfThere(this.#file)) await save(this.#file, text)
  }
}

async function apply({after, before, file}: Change): Promise<void> {
  const now = fs.readFileSync(file)
  if (now.equals(after)) return
  // A writer or a review takes time.
  if (!now.equals(before))
    throw new Error('Cannot write to a file that has changed since it was read')
  await save(file, after)
}

/** Hash a page's source, so that a better reader makes nothing stale; front matter, fenced code and spacing do not count. */
export function proseHashOf({matter, source}: Page): string {
  return hashOf(
    source
      .slice(matter?.end)
      .replaceAll(/^(`{3,}|~{3,})[^]*?^\1/gm, '')
      .replaceAll(/\s+/g, ' ')
      .trim()
  )
}
