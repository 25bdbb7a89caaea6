import type {Prose, Settings} from '@unified-topic/core/prose'
import {contentOf, readHast} from 'rehype-topic/read'
import {parseHtml} from './parse.js'

/** Read a web page, or only its first `head` characters where those settle which part is its content. */
export function readHtml(
  source: string,
  settings: Settings,
  head = Infinity
): {prose: Prose; isPartial: boolean} {
  const context = {settings, source}
  // A selector such as `:last-child` looks ahead.
  const looksAhead = /:/.test(
    String(
      [settings.ignore, settings.mainSelector]
        .flat()
        .filter((each) => typeof each === 'string')
    )
  )

  for (let size = head; 3 * size < source.length && !looksAhead; size *= 8) {
    const tree = parseHtml(source.slice(0, size))
    const content = contentOf(tree, settings.mainSelector)
    if (content.isSettled)
      return {prose: readHast(tree, context, content), isPartial: true}
  }

  return {prose: readHast(parseHtml(source), context), isPartial: false}
}
