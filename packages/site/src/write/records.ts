import fs from 'node:fs'
import path from 'node:path'
import {ancestorsOf, isRepository, type Found} from '../files/index.js'
import type {Site} from '../sources/generators/generator.js'
import {recordName, WrittenRecord} from './record.js'

/** The records of the sites that one run touches. */
export class Records {
  readonly #byRoot = new Map<string, WrittenRecord | Error>()
  readonly #roots = new Map<string, string>()

  /** Why some could not be opened. */
  get problems(): string[] {
    return [...this.#byRoot.values()]
      .filter((each) => each instanceof Error)
      .map(({message}) => message)
  }

  /** Get the record of a file's site, unless that is broken. */
  of(found: Found, site: Site | undefined): WrittenRecord | undefined {
    const folder = path.dirname(path.resolve(found.path))
    const root =
      site?.root ?? this.#roots.get(folder) ?? rootOf(folder, found.base)
    this.#roots.set(folder, root)

    try {
      if (!this.#byRoot.has(root))
        this.#byRoot.set(root, new WrittenRecord(root))
    } catch (error) {
      this.#byRoot.set(root, error as Error)
    }

    const record = this.#byRoot.get(root)
    return record instanceof Error ? undefined : record
  }
}

/** With no generator to say where a site begins, that is where a record is already, or else its repository, the working folder or the one that was named. */
function rootOf(folder: string, base: string | undefined): string {
  const ancestors = ancestorsOf(folder)
  return (
    ancestors.find(
      (each) => fs.existsSync(path.join(each, recordName)) || isRepository(each)
    ) ??
    ancestors.find((each) => each === process.cwd()) ??
    path.resolve(base ?? folder)
  )
}
