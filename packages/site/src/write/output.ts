import fs from 'node:fs'
import path from 'node:path'
import {isRecord, messageOf} from '@unified-topic/core'
import {readIfThere, save} from '../files/index.js'
import {hashOf} from '../files/hash.js'
import type {reasonsToLeave} from '../describe.js'

/** What a run did to a site, or with `check` would do. */
export interface PostbuildResult {
  /** How many pages the site has. */
  pages: number
  /** The files that change, by their paths in the folder; a page that gets a description has it here. */
  changed: Array<{path: string; description?: string; confidence?: number}>
  /** For each page, whether it gets a description of ours, or why not. */
  reasons: Array<{
    path: string
    reason: keyof typeof reasonsToLeave | 'described' | 'unpublished'
  }>
  warnings: string[]
  /** The files that could not be read or written, and stay as they were. */
  failures: Array<{path: string; message: string}>
}

/** Names the files that we made, since not every generator empties its folder before a build. */
const manifest = '.topic-postbuild.json'

/** All that the record may name: a copy or a list, in the folder and not hidden. */
const ourName = /^(?!.*(?:^|[\\/])\.)(?:.+\.md|(?:.+\/)?llms[\w-]*\.txt)$/

/** Files are noted in the record this many at a time, before they are written. */
const batchSize = 200

/** The changes to a built site's folder. */
export class Output {
  readonly result: PostbuildResult = {
    pages: 0,
    changed: [],
    reasons: [],
    warnings: [],
    failures: []
  }
  readonly #folder: string
  readonly #realFolder: string
  readonly #check: boolean
  readonly #before: Map<string, unknown>
  readonly #made = new Map<string, string>()
  readonly #waiting = new Map<string, Buffer>()
  readonly #theirs: string[] = []
  readonly #twins: string[] = []

  constructor(folder: string, check: boolean) {
    this.#folder = folder
    this.#realFolder = fs.realpathSync(folder)
    this.#check = check
    this.#before = new Map(
      Object.entries(recordIn(readIfThere(path.join(folder, manifest)))).filter(
        ([file]) => ourName.test(file)
      )
    )
  }

  /** Do something about one file; if it fails, the others go on. */
  async attempt(file: string, job: () => Promise<void> | void): Promise<void> {
    try {
      await job()
    } catch (error) {
      this.fail(file, error)
    }
  }

  fail(file: string, error: unknown): void {
    this.result.failures.push({path: file, message: messageOf(error)})
  }

  /** Replace a file. */
  async change(
    file: string,
    content: Buffer | string,
    more?: {description: string; confidence: number}
  ): Promise<void> {
    const target = path.join(this.#folder, file)
    if (!this.#check) await save(target, content, {isBuilt: true})
    this.result.changed.push({path: file, ...more})
    this.#twins.push(
      ...['.gz', '.br']
        .filter((end) => fs.existsSync(target + end))
        .map((end) => file + end)
    )
  }

  /** Make a file of ours, unless the site has its own there. */
  async make(file: string, content: Buffer | string): Promise<void> {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    const old = this.#contentOf(file)
    const isSame = old?.equals(bytes)
    if (old && !isSame && !this.#isOurs(file, old))
      return void this.#theirs.push(file)
    this.#made.set(file, hashOf(bytes))
    if (!isSame) this.#waiting.set(file, bytes)
    if (this.#waiting.size >= batchSize) await this.flush()
  }

  /** Tell whether a file of ours could be written. */
  hasMade(file: string): boolean {
    return this.#made.has(file)
  }

  /** Write the last files, and remove what an earlier run made and this one did not, since its page is no longer published. */
  async settle(): Promise<void> {
    await this.flush()

    for (const file of this.#before.keys()) {
      if (this.#made.has(file) || !this.#isOurs(file)) continue
      await this.attempt(file, () => {
        if (!this.#check) fs.rmSync(path.join(this.#folder, file))
        this.result.changed.push({path: file})
      })
    }

    const named = this.#theirs.slice(-3).map((file) => `\`${file}\``)
    const more = this.#theirs.length - named.length
    if (named.length > 0)
      this.result.warnings.push(
        `Kept the site’s own ${named.join(', ')}${more > 0 ? ` and ${more} more` : ''}`
      )
    await this.attempt(manifest, () => this.#saveRecord(this.#made))
  }

  /** Write the files that wait. Until the run ends, the record has the old hash of a file beside its new one, so a killed run can be taken up. */
  async flush(): Promise<void> {
    const waiting = [...this.#waiting]
    const noted = new Map(this.#before)
    this.#waiting.clear()
    for (const [file, hash] of this.#made)
      noted.set(file, [...new Set([noted.get(file) ?? [], hash].flat())])
    if (waiting.length > 0) await this.#saveRecord(noted)

    for (const [file, bytes] of waiting) {
      const hash = this.#made.get(file)!
      this.#made.delete(file)
      await this.attempt(file, async () => {
        await this.change(file, bytes)
        this.#made.set(file, hash)
      })
    }
  }

  async #saveRecord(hashes: Map<string, unknown>): Promise<void> {
    const text = `${JSON.stringify(Object.fromEntries([...hashes].sort()), undefined, 2)}\n`
    const target = path.join(this.#folder, manifest)
    if (this.#check || readIfThere(target) === text) return
    if (fs.lstatSync(target, {throwIfNoEntry: false})?.isSymbolicLink())
      fs.rmSync(target)
    await save(target, text)
  }

  /** All that we make opens with a title. */
  #isOurs(file: string, bytes = this.#contentOf(file)): boolean {
    return (
      bytes?.toString('utf8', 0, 2) === '# ' &&
      [this.#before.get(file)].flat().includes(hashOf(bytes))
    )
  }

  /** Get the bytes at a path: none where nothing is, and an empty buffer for what is no plain file inside the folder. */
  #contentOf(file: string): Buffer | undefined {
    const target = path.join(this.#folder, file)

    try {
      const isPlain =
        fs.lstatSync(target).isFile() &&
        fs.realpathSync(target).startsWith(this.#realFolder + path.sep)
      return isPlain ? fs.readFileSync(target) : Buffer.alloc(0)
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'ENOENT'
        ? undefined
        : Buffer.alloc(0)
    }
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
