import {findFrontMatter, wantsNothing} from '@unified-topic/core/page'
import {
  warnOfTypos,
  isMarker,
  matterOf,
  offsetsOf,
  type Settings,
  type Transform
} from '@unified-topic/core/prose'
import type {Root, RootContent} from 'hast'
import type {} from 'vfile'
import {
  bodyOf,
  excerptOf,
  isWebPage,
  type ExcerptWithTrees,
  type Origin
} from './excerpt.js'
import {resolveExcerptOptions, type ExcerptOptions} from './options.js'
import {hasRaw, parseRaw} from './raw.js'

declare module 'vfile' {
  interface DataMap {
    /** The opening with its formatting, and the rest without it; unset where there is no prose. */
    excerpt: ExcerptWithTrees
  }
}

/** Put a page's excerpt on `file.data.excerpt`, and leave the tree as it is. */
export function rehypeExcerpt(
  options?: ExcerptOptions | null
): Transform<Root> {
  warnOfTypos(options, 'rehypeExcerpt', ['resolveUrl'])
  const settings = resolveExcerptOptions(options)

  return (whole, file) => {
    const source = String(file)
    const matter = matterOf(file)
    if (wantsNothing(matter)) return

    // A parser that knows no front matter has made a rule and a heading of it.
    const bodyStart = findFrontMatter(source)?.end ?? 0
    const children = whole.children.filter(
      ({position}) => (position?.end.offset ?? Infinity) > bodyStart
    )
    const body: Root = {
      type: 'root',
      children: withMarker(children, source, settings)
    }
    const tree = hasRaw(body) ? parseRaw(structuredClone(body)) : body
    const isRendered = bodyStart === 0 && /^\s*(?:<[a-z!]|$)/.test(source)

    const page: Origin = {
      dialect: isRendered ? 'html' : undefined,
      isWebPage: isRendered && isWebPage(source),
      matter
    }
    const excerpt = excerptOf(bodyOf(tree, page, settings), settings, page)
    if (excerpt.html || excerpt.rest) file.data.excerpt = excerpt
  }
}

/** Unless it is told to keep HTML, remark-rehype drops the marker, which the source still has between two blocks. */
function withMarker(
  children: RootContent[],
  source: string,
  settings: Settings
): RootContent[] {
  let end = 0

  return children.flatMap((node): RootContent[] => {
    const range = offsetsOf(node.position)
    if (!range) return [node]
    const comments = Array.from(
      source.slice(end, range.start).matchAll(/<!--([^]{0,200}?)-->/g),
      (match) => match[1]!
    )
    const value = comments.find((comment) => isMarker(comment, settings))
    end = range.end
    return value === undefined ? [node] : [{type: 'comment', value}, node]
  })
}
