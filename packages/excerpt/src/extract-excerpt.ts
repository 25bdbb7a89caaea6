import {aString} from '@unified-topic/common'
import {
  checkLength,
  detectFormat,
  parseHtml,
  readString
} from '@unified-topic/extract/internal'
import {dataOf, findFrontMatter} from '@unified-topic/page'
import type {Element, Root} from 'hast'
import {excerptOf, type Excerpt} from './excerpt.js'
import {markdownToHast} from './markdown.js'
import {
  resolveExcerptOptions,
  type ExcerptOptions,
  type ExcerptSettings
} from './options.js'

/** Get the opening of a document with its formatting, and the rest without it. */
export function extractExcerpt(
  text: string,
  options?: ExcerptOptions | null
): Excerpt {
  const settings = resolveExcerptOptions(options)
  aString(text, 'text')
  checkLength(text.length)

  const source = text.replace(/^\uFEFF/, '')
  const format =
    settings.format === 'auto'
      ? detectFormat(source, settings.commentSignifiers ?? [])
      : settings.format
  const bodyStart = findFrontMatter(source)?.end ?? 0
  const tree =
    format === 'html'
      ? parseHtml(source.slice(bodyStart))
      : format === 'markdown' || format === 'mdx'
        ? markdownToHast(source, format === 'mdx')
        : paragraphsOf(source, {...settings, format})
  const dialect =
    format === 'markdown' || (format === 'html' && bodyStart > 0)
      ? undefined
      : format

  const {
    html,
    rest,
    text: plain,
    truncated
  } = excerptOf(tree, settings, {dialect, matter: dataOf(source)})
  return {html, text: plain, rest, truncated}
}

function paragraphsOf(source: string, settings: ExcerptSettings): Root {
  const children = Array.from(
    readString(source, settings).prose.blocks,
    ({text}): Element => ({
      type: 'element',
      tagName: 'p',
      properties: {},
      children: [{type: 'text', value: text}]
    })
  )
  return {type: 'root', children}
}
