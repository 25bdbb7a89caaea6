import {aString} from '@unified-topic/core'
import {detectFormat} from '@unified-topic/extract/detect'
import {parseHtml} from '@unified-topic/extract/html/parse'
import {checkLength} from '@unified-topic/extract/limits'
import {readString} from '@unified-topic/extract/read'
import {skim, findFrontMatter} from '@unified-topic/core/page'
import {
  warnOfTypos,
  inPlainMarkdown,
  lastMarkerIn
} from '@unified-topic/core/prose'
import type {Element, Root} from 'hast'
import {
  bodyOf,
  excerptOf,
  isWebPage,
  type Excerpt,
  type Origin
} from './excerpt.js'
import {markdownToHast} from './markdown.js'
import {
  resolveExcerptOptions,
  type ExcerptOptions,
  type ExcerptSettings
} from './options.js'
import {excerptOfParts, partsOf} from './parts.js'
import {parseWithScripts} from './raw.js'

/** A longer document is taken in parts, unless its marker lies beyond the first of them. */
const longestWhole = 1_000_000
const nearStart = 50_000

/** Get the opening of a document with its formatting, and the rest without it. */
export function extractExcerpt(
  text: string,
  options?: ExcerptOptions | null
): Excerpt {
  warnOfTypos(options, 'extractExcerpt', ['resolveUrl'])
  const settings = resolveExcerptOptions(options)
  aString(text, 'text')
  checkLength(text.length)

  const source = text.replace(/^\uFEFF/, '')
  const format =
    settings.format === 'auto'
      ? detectFormat(source, settings.commentSignifiers ?? [])
      : settings.format
  const bodyStart = findFrontMatter(source)?.end ?? 0
  const matter = skim(source)
  const html = source.slice(bodyStart)
  const trees =
    format === 'markdown' || format === 'mdx'
      ? markdownToHast(
          inPlainMarkdown(source, matter, settings),
          format === 'mdx'
        )
      : [
          format === 'html'
            ? settings.sanitize
              ? parseHtml(html)
              : parseWithScripts(html)
            : paragraphsOf(source, {...settings, format})
        ]
  const dialect =
    format === 'markdown' || (format === 'html' && bodyStart > 0)
      ? undefined
      : format

  const origin = {
    dialect,
    matter,
    isWebPage: format === 'html' && isWebPage(html)
  }

  if (
    source.length > longestWhole &&
    [settings.excerptMarker, settings.otherMarker].every(
      (marker) => !marker || lastMarkerIn(source, marker) < nearStart
    )
  ) {
    return excerptOfParts(partsIn(trees, origin, settings), settings, origin)
  }

  const tree: Root = {
    type: 'root',
    children: [...trees].flatMap(({children}) => children)
  }
  const {
    html: opening,
    rest,
    text: plain,
    truncated
  } = excerptOf(bodyOf(tree, origin, settings), settings, origin)
  return {html: opening, text: plain, rest, truncated}
}

function* partsIn(
  trees: Iterable<Root>,
  origin: Origin,
  settings: ExcerptSettings
): Generator<Root> {
  for (const tree of trees) yield* partsOf(bodyOf(tree, origin, settings))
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
