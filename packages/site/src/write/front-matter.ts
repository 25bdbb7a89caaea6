import {groupBy} from '@unified-topic/core'
import type {PageDescription} from '@unified-topic/describe'
import {proseHashOf, type Change} from './record.js'
import {changeOf, type Target} from './targets.js'

/** What a run over front matter is asked to do. */
export interface Wishes {
  check?: boolean
  refresh?: boolean
  remove?: boolean
  /** Which pages go to a writer, if there is one. */
  ask?: 'all' | 'weak' | undefined
}

/** Called for each page once it is saved, or with `check` would be, or has failed. */
export type Report = (
  target: Target,
  outcome: {
    found?: PageDescription | undefined
    description?: string
    error?: unknown
  }
) => void

interface Waiting {
  target: Target
  change: Change
  done: (error: unknown) => void
}

/** Pages are saved this many at a time, since saving the record takes as long as it is. */
const batchSize = 200

/** Say what a page needs, if anything: the picked description, which may be none, a writer's, or a word on why it stays. */
export function stepFor(
  {current: {written}, isPage, page, picked}: Target,
  {ask, refresh, remove}: Wishes
): 'ask' | 'keep' | 'pick' | undefined {
  if (remove) return written && 'pick'
  if (written && !refresh) return

  const isByWriter = written?.origin === 'writer'
  const isStale = !written || !picked || written.prose !== proseHashOf(page)
  const maySend =
    ask && picked && picked.origin !== 'author' && isPage && !page.status
  if (maySend && (isByWriter ? isStale : ask === 'all' || picked.weak))
    return 'ask'
  return isStale ? (isByWriter && picked ? 'keep' : 'pick') : undefined
}

/** Saves descriptions into front matter, and keeps the records in step. */
export class FrontMatterWriter {
  readonly #waiting: Waiting[] = []
  readonly #check: boolean
  readonly #report: Report

  constructor(check: boolean, report: Report) {
    this.#check = check
    this.#report = report
  }

  /** Note the pages that have moved, and forget those whose author has changed our description. */
  async reconcile(targets: Target[]): Promise<void> {
    for (const target of this.#check ? [] : targets) {
      const {bytes, written} = target.current
      const change = {
        file: target.input.path,
        before: bytes,
        after: bytes,
        written
      }
      if (!target.record.agrees(change.file, written))
        this.#waiting.push({target, change, done: () => undefined})
    }

    await this.flush()
  }

  /** Give a page a description, or take ours out if there is none to publish. */
  async put(target: Target, given: PageDescription | undefined): Promise<void> {
    const found =
      target.lacksProse && given?.origin !== 'writer' ? undefined : given
    if (!found?.text && !target.current.written) return

    try {
      const change = await changeOf(target, found)
      const done = (error: unknown) =>
        this.#report(target, {found, description: change.description, error})
      if (this.#check) return done(undefined)
      this.#waiting.push({target, change, done})
    } catch (error) {
      this.#report(target, {error})
    }

    // A writer's answer has been paid for, so it does not wait.
    if (this.#waiting.length >= batchSize || found?.origin === 'writer')
      await this.flush()
  }

  /** Save all that waits. */
  async flush(): Promise<void> {
    for (const [record, all] of groupBy(
      this.#waiting.splice(0),
      ({target}) => target.record
    )) {
      const changes = all.map(({change}) => change)
      const failures = await record
        .commit(changes)
        .catch((error) => new Map(changes.map((each) => [each, error])))
      for (const {change, done} of all) done(failures.get(change))
    }
  }
}
