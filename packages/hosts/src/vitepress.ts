import fs from 'node:fs'
import path from 'node:path'
import {safeInAttribute} from './attribute.js'
import {createDescribe, type Options} from './describe.js'

export type {Options} from './describe.js'

/** The part of VitePress's page data that is used. */
export interface PageData {
  filePath: string
  frontmatter: Record<string, unknown>
  description?: string
}

/** A value for `transformPageData`. */
export type Hook = (
  page: PageData,
  context: {siteConfig: {srcDir: string}}
) => Promise<{description: string} | undefined>

/** Make the hook that fills the `description` of each page. */
export default function topic(options?: Options | null): Hook {
  if (options && 'frontmatter' in options)
    throw new TypeError(
      'Unexpected page for `options`, expected `transformPageData: topic()`'
    )
  const describe = createDescribe(options)

  return async ({description, filePath, frontmatter}, {siteConfig}) => {
    const file = path.resolve(siteConfig.srcDir, filePath)
    // The page for a wrong address has no file.
    if (description || !filePath || !fs.existsSync(file)) return

    const {textPage} = await import('./text-page.js')
    const source = fs.readFileSync(file, 'utf8')
    const found = describe(
      textPage(source, 'markdown', frontmatter),
      frontmatter
    )
    return found && {description: safeInAttribute(found.text)}
  }
}
