import fs from 'node:fs'
import path from 'node:path'
import {safeInAttribute, withDefault} from '@unified-topic/core'
import type {Options} from '@unified-topic/describe'

import {statusAt} from '@unified-topic/core/page'
import {isHomePath} from '@unified-topic/site/page'
import {createFill} from './fill.js'
import {withIncludes} from './vitepress/includes.js'

export type {Options} from '@unified-topic/describe'

/** The part of VitePress's page data that is used. */
export interface PageData {
  filePath: string
  frontmatter: Record<string, unknown>
  description?: string
  params?: unknown
}

/** A value for `transformPageData`. */
export type Hook = (
  page: PageData,
  context: {siteConfig: {srcDir: string; userConfig?: {description?: string}}}
) => Promise<{description: string} | undefined>

/** Make the hook that fills the `description` of each page. */
export default function topic(options?: Options | null): Hook {
  if (options && 'frontmatter' in options)
    throw new TypeError(
      'Unexpected page for `options`, expected `transformPageData: topic()`'
    )
  const fill = createFill(options, 'VitePress')

  return async ({description, filePath, frontmatter, params}, {siteConfig}) => {
    const file = path.resolve(siteConfig.srcDir, filePath)
    // The page for a wrong address has no file.
    if (description || !filePath || !fs.existsSync(file)) return

    // A dynamic page's file is only its template.
    if (params || statusAt(filePath) === 'template') return
    // What the site says of itself describes its home page.
    if (isHomePath(filePath) && siteConfig.userConfig?.description) return

    const {fromString} = await import('@unified-topic/describe/string')
    const source = withIncludes(
      fs.readFileSync(file, 'utf8'),
      file,
      siteConfig.srcDir
    ).text
    const found = fill(fromString({source, data: frontmatter}, 'markdown'))
    return found ? {description: safeInAttribute(found)} : undefined
  }
}

const required = withDefault(topic)

export {required as 'module.exports'}
