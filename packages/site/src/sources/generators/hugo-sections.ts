import fs from 'node:fs'
import path from 'node:path'
import {isRecord} from '@unified-topic/core'
import {readIfThere} from '../../files/index.js'
import {fieldIn, fieldOf, type Data} from '@unified-topic/core/page'
import {readPage} from '@unified-topic/core/page/read'
import picomatch from 'picomatch'
import {remembered} from './generator.js'

const leafIndex = /^index(?:\.[\w-]+)?\.(?:md|markdown|html)$/
const branchIndex = /^_index(?:\.[\w-]+)?\.(?:md|markdown|html)$/

/** What the folders above a page of Hugo mean for it; each is listed once. */
export class Sections {
  readonly #indexesIn = remembered((folder) =>
    fs
      .readdirSync(folder)
      .filter((name) => leafIndex.test(name) || branchIndex.test(name))
  )

  readonly #dataOf = remembered((file) => readPage(readIfThere(file)).data)

  /** All that lies beside or below an `index.md` belongs to that page. */
  isResource(source: string, file: string): boolean {
    return foldersAbove(file)
      .slice(leafIndex.test(path.basename(file)) ? 1 : 0, -1)
      .some((folder) =>
        this.#indexesIn(path.join(source, folder)).some((name) =>
          leafIndex.test(name)
        )
      )
  }

  /** Get the front matter of the sections that hold a page, the nearest first. */
  above(source: string, file: string): Data[] {
    const language = /\.[\w-]+(?=\.\w+$)/.exec(file)?.[0] ?? ''

    return foldersAbove(file).flatMap((name) => {
      const folder = path.join(source, name)
      const all = this.#indexesIn(folder).filter((each) =>
        branchIndex.test(each)
      )
      const own = all.filter(
        (each) => path.parse(each).name === `_index${language}`
      )
      return (own.length > 0 ? own : all).map((each) =>
        this.#dataOf(path.join(folder, each))
      )
    })
  }
}

/** Get the fields that a section or the configuration hands down to a page. */
export function cascadeTo(file: string, holder: Data): Data[] {
  const place = `/${file.toLowerCase()}`
  const kind = !branchIndex.test(path.basename(file))
    ? 'page'
    : file.includes('/')
      ? 'section'
      : 'home'
  const facts = {
    environment: ['production'],
    kind: [kind],
    path: [place, place.replace(/(?:\/_?index)?(?:\.[\w-]+)+$/, '') || '/']
  }

  return [fieldOf(holder, 'cascade')]
    .flat()
    .filter(isRecord)
    .filter((each) =>
      Object.entries(facts).every(([name, values]) => {
        const glob =
          fieldIn(each, ['_target', name]) ?? fieldIn(each, ['target', name])
        return (
          !glob ||
          values.some((value) =>
            picomatch.isMatch(value, glob, {
              bash: glob.includes('**'),
              nocase: true
            })
          )
        )
      })
    )
    .flatMap((each) => [each, each.params].filter(isRecord))
}

/** List the folders above a file, down from which it is named, the nearest first. */
function foldersAbove(file: string): string[] {
  const parts = file.split('/')
  return parts.map((_, index) => parts.slice(0, index).join('/')).reverse()
}
