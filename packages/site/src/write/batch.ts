import {groupBy} from '@unified-topic/core'
import type {Change, WrittenRecord} from './record.js'

interface Waiting {
  record: WrittenRecord
  change: Change
  report: (error: unknown) => void
}

/** Pages are saved this many at a time, since saving the record takes as long as it is. */
const size = 200

/** Changes to pages that wait to be saved together. */
export class Batch {
  readonly #waiting: Waiting[] = []

  /** Add a change; `report` gets its error, or nothing once it is saved. */
  async add(waiting: Waiting): Promise<void> {
    if (this.#waiting.push(waiting) >= size) await this.save()
  }

  async save(): Promise<void> {
    const byRecord = groupBy(this.#waiting.splice(0), ({record}) => record)

    for (const [record, all] of byRecord) {
      const changes = all.map(({change}) => change)
      const failures = await record
        .commit(changes)
        .catch((error) => new Map(changes.map((each) => [each, error])))
      for (const {change, report} of all) report(failures.get(change))
    }
  }
}
