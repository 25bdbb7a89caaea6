import fs from 'node:fs'
import path from 'node:path'
import {isRecord, messageOf} from '@unified-topic/common'
import {readIfThere, save} from '@unified-topic/files'
import {hashOf} from '@unified-topic/files/hash'

/** What a run did to a site, or with `check` would do. */
export interface PostbuildResult {
  /** How many pages the site has. */
  pages: number
  /** The files that change, by their paths in the folder; a page that gets a description has it here. */
  changed: Array<{path: string; description?: string; confidence?: number}>
  warnings: string[]
  /** The files that could not be read or written, and stay as they were. */
  failures: Array<{path: string; message: string}>
}

/** Names the files that we made, since not every generator empties its folder before a build. */
const manifest = '.topic-postbuild.json'

/** The changes to a built site's folder. */
export class Output {
  readonly result: PostbuildResult = {
    pages: 0,
    changed: [],
    warnings: [],
    failures: []
  }
  readonly #folder: string
  readonly #check: boolean
  readonly #before: Map<string, unknown>
  readonly #made = new Map<string, string>()
  readonly #twins: string[] = []

  constructor(folder: string, check: boolean) {
    this.#folder = folder
    this.#check = check
    this.#before = new Map(
      Object.entries(recordIn(readIfThere(path.join(folder, manifest))))
    )
  }

  /** Do something about one file; if it fails, the others go on. */
  async attempt(file: string, job: () => Promise<void> | void): Promise<void> {
    try {
      await job()
    } catch (error) {
      this.result.failures.push({path: file, message: messageOf(error)})
    }
  }

  /** Replace a file. */
  change(
    file: string,
    content: Buffer | string,
    more?: {description: string; confidence: number}
  ): void {
    const target = path.join(this.#folder, file)
    if (!this.#check) save(target, content)
    this.result.changed.push({path: file, ...more})
    this.#twins.push(
      ...['.gz', '.br']
        .filter((end) => fs.existsSync(target + end))
        .map((end) => file + end)
    )
  }

  /** Tell whether something that we did not make stands at a path. */
  isTheirs(file: string): boolean {
    const target = path.join(this.#folder, file)
    const stats = fs.lstatSync(target, {throwIfNoEntry: false})
    return (
      stats !== undefined &&
      !(
        stats.isFile() &&
        this.#before.get(file) === hashOf(fs.readFileSync(target))
      )
    )
  }

  /** Make a file of ours, unless the site has its own there. */
  make(file: string, text: string): boolean {
    if (this.isTheirs(file)) return false
    if (readIfThere(path.join(this.#folder, file)) !== text)
      this.change(file, text)
    this.#made.set(file, hashOf(text))
    return true
  }

  /** Remove what an earlier run made and this one did not, since its page is no longer published. */
  removeStale(): void {
    for (const file of this.#before.keys()) {
      const target = path.join(this.#folder, file)
      if (this.#made.has(file) || !fs.existsSync(target) || this.isTheirs(file))
        continue
      if (
        !fs
          .realpathSync(target)
          .startsWith(fs.realpathSync(this.#folder) + path.sep)
      )
        continue
      if (!this.#check) fs.rmSync(target)
      this.result.changed.push({path: file})
    }

    const text = `${JSON.stringify(Object.fromEntries([...this.#made].sort()), undefined, 2)}\n`
    const target = path.join(this.#folder, manifest)
    if (this.#check || readIfThere(target) === text) return
    if (fs.lstatSync(target, {throwIfNoEntry: false})?.isSymbolicLink())
      fs.rmSync(target)
    save(target, text)
  }

  /** End the run. */
  close(): PostbuildResult {
    const [twin, ...others] = this.#twins
    if (twin)
      this.result.warnings.push(
        `\`${twin}\`${others.length > 0 ? ` and ${others.length} more compressed files keep` : ' keeps'} the old text: compress the site after this step`
      )
    return this.result
  }
}

/** With a broken manifest, every file is the site's own. */
function recordIn(json: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(json)
    return isRecord(value) ? value : {}
  } catch {
    return {}
  }
}
