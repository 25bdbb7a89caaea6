import fs from 'node:fs'
import path from 'node:path'
import {isRecord, messageOf} from '@unified-topic/common'
import type {Provenance} from '@unified-topic/describe'
import {pathFrom, readIfThere, save} from '@unified-topic/files'
import {hashOf} from '@unified-topic/files/hash'
import {ownDescription, type Page} from '@unified-topic/page'

/** What stood around a description when it was added, and what it took the place of; a plain line needs none. */
export type Undo = [before: string, after: string, replaced: string]

/** What is kept of one description that we wrote. */
export interface Written extends Provenance {
  /** The hashes of the description, and of the prose that it was made from. */
  description: string
  prose: string
  undo?: Undo | undefined
}

export const recordName = '.topic-written.json'

const format = 'unified-topic-written'
const version = 1

/** The descriptions that we wrote into one site's pages; every other one is its author's. */
export class WrittenRecord {
  readonly file: string
  readonly #root: string
  readonly #pages: Map<string, Written>
  #saved: string

  /** Open a site's record, which need not exist; one that is broken or newer is refused. */
  constructor(root: string) {
    this.#root = root
    this.file = path.join(root, recordName)

    try {
      this.#pages = new Map(
        fs.existsSync(this.file) ? pagesIn(readIfThere(this.file)) : []
      )
    } catch (error) {
      throw new Error(
        `Cannot read \`${pathFrom('.', this.file)}\`: ${messageOf(error)}`,
        {cause: error}
      )
    }

    this.#saved = this.#toText()
  }

  /** Find what we wrote into a page, if it is still there; what its author has changed is forgotten. */
  find(file: string, page: Page): Written | undefined {
    const key = pathFrom(this.#root, file)
    const own = ownDescription(page.data)
    const description = own && hashOf(own)
    if (page.problem) return
    if (this.#pages.get(key)?.description === description)
      return this.#pages.get(key)
    this.#pages.delete(key)
    if (!description) return

    const moved = [...this.#pages].filter(
      ([old, each]) =>
        each.description === description &&
        !fs.existsSync(path.join(this.#root, old))
    )
    if (moved.length === 0) return
    const hash = proseHashOf(page)
    const [old, written] =
      moved.find(([, {prose}]) => prose === hash) ?? moved[0]!
    this.#pages.delete(old)
    this.#pages.set(key, written)
    return written
  }

  /** Take note of what was written into a page, or with nothing that it has no description of ours. */
  set(file: string, written: Written | undefined): void {
    if (written) this.#pages.set(pathFrom(this.#root, file), written)
    else this.#pages.delete(pathFrom(this.#root, file))
  }

  /** Forget the pages that are gone, once those that have moved have been found. */
  prune(): void {
    for (const key of this.#pages.keys())
      if (!fs.existsSync(path.join(this.#root, key))) this.#pages.delete(key)
  }

  /** Write it if it has changed; with no pages left, it goes. */
  save(): void {
    const text = this.#toText()
    if (text === this.#saved) return
    if (this.#pages.size > 0) save(this.file, text)
    else fs.rmSync(this.file, {force: true})
    this.#saved = text
  }

  /** Sorted, and one page to a line, it merges well. */
  #toText(): string {
    const lines = [...this.#pages]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(
        ([key, written]) =>
          `    ${JSON.stringify(key)}: ${JSON.stringify(written)}`
      )
    return `{\n  "format": "${format}",\n  "version": ${version},\n  "pages": {\n${lines.join(',\n')}\n  }\n}\n`
  }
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

function pagesIn(text: string): Array<[string, Written]> {
  const json: unknown = JSON.parse(text)
  if (!isRecord(json) || json.format !== format)
    throw new Error(`it is not in the format \`${format}\``)
  if (Number(json.version) > version)
    throw new Error(
      `its version, ${Number(json.version)}, needs a newer unified-topic`
    )
  if (json.version !== version || !isRecord(json.pages))
    throw new Error('its `version` or `pages` is wrong')

  return Object.entries(json.pages).map(([key, each]) => {
    if (!isWritten(each)) throw new Error(`its line for \`${key}\` is damaged`)
    return [key, each]
  })
}

function isWritten(value: unknown): value is Written {
  if (!isRecord(value)) return false
  const {confidence, description, origin, prose, undo = ['', '', '']} = value
  return (
    typeof confidence === 'number' &&
    Array.isArray(undo) &&
    undo.length === 3 &&
    [description, origin, prose, ...(undo as unknown[])].every(
      (each) => typeof each === 'string'
    )
  )
}
