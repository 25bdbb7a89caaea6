import {withDefault} from '@unified-topic/core'
import fs from 'node:fs'
import path from 'node:path'
import type {Options} from '@unified-topic/describe'
import {createFill} from './fill.js'

export type {Options} from '@unified-topic/describe'

/** A file, split by Docusaurus. */
export interface Parsed {
  frontMatter: Record<string, unknown>
  content: string
}

/** What Docusaurus gives the hook. */
export interface HookParameters {
  filePath: string
  fileContent: string
  defaultParseFrontMatter(file: {
    filePath: string
    fileContent: string
  }): Promise<Parsed>
}

/** A value for `markdown.parseFrontMatter`. */
export type Hook = (parameters: HookParameters) => Promise<Parsed>

const partial = /(?:^|\/)(?:_|node_modules\/)/
const contentFolder = /^(?:blog|docs|i18n|src\/pages|versioned_docs)\//

/** Fill the `description` of each page; use this as the hook, or call it with options for one. */
export default function topic(parameters: HookParameters): Promise<Parsed>
export default function topic(options?: Options | null): Hook
export default function topic(
  given?: HookParameters | Options | null
): Hook | Promise<Parsed> {
  if (given && 'defaultParseFrontMatter' in given) return topic()(given)
  const fill = createFill(given, 'Docusaurus')

  return async (parameters) => {
    const parsed = await parameters.defaultParseFrontMatter(parameters)
    const {content, frontMatter} = parsed
    const file = pathInSite(parameters.filePath)
    if (partial.test(file)) return parsed

    const {flavorOf, fromString} =
      await import('@unified-topic/describe/string')
    const description = fill(
      fromString({source: content, data: frontMatter}, flavorOf(file))
    )
    if (!description) return parsed

    // A file elsewhere may be a page or an import, and an import with a field of its own fails a build in CI.
    const mayBeImport =
      Object.keys(frontMatter).length === 0 &&
      !contentFolder.test(file) &&
      fs.existsSync(parameters.filePath)

    return {
      ...parsed,
      frontMatter: mayBeImport
        ? (Object.create({description}) as Parsed['frontMatter'])
        : {...frontMatter, description}
    }
  }
}

/** The hook is not told where the site is: at its nearest configuration, or else in the working folder. */
function pathInSite(file: string): string {
  const isSite = (folder: string) =>
    ['js', 'ts', 'mjs', 'cjs', 'mts'].some((end) =>
      fs.existsSync(path.join(folder, `docusaurus.config.${end}`))
    )
  let folder = path.dirname(path.resolve(file))
  while (folder !== path.dirname(folder) && !isSite(folder))
    folder = path.dirname(folder)

  return path
    .relative(isSite(folder) ? folder : '.', file)
    .replaceAll(path.sep, '/')
}

const required = withDefault(topic)

export {required as 'module.exports'}
