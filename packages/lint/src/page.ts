import type {Range} from '@unified-topic/common'
import {isTurnedOff, ownDescription} from '@unified-topic/page'
import {parseMatter} from '@unified-topic/page/parse'
import {findTopic, positionsIn, resolveOptions} from '@unified-topic/prose'
import type {Root} from 'mdast'
import {readMdast} from 'remark-topic/internal'
import type {Position} from 'unist'

/** The line that stands for a page: its own description, or else its topic. */
export interface Lead {
  name: 'description' | 'topic sentence'
  text: string
  /** Whether it must end with a full stop, as a description or a tagline need not. */
  needsStop: boolean
  position: Position
}

/** What the checks know about a page. */
export interface Page {
  lead: Lead | undefined
  /** The start of the file, for what is missing. */
  start: Position
}

const settings = resolveOptions()

/** Every rule asks about the same tree. */
const pages = new WeakMap<Root, Page | undefined>()

/** Read a page; one that front matter turns off, or whose front matter is broken, gives nothing. */
export function pageOf(tree: Root, source: string): Page | undefined {
  if (!pages.has(tree))
    pages.set(tree, read(tree, source.replace(/^\uFEFF/, '')))
  return pages.get(tree)
}

function read(tree: Root, source: string): Page | undefined {
  const toPosition = positionsIn(source)
  const start = toPosition({
    start: 0,
    end: Math.max(0, source.search(/[\r\n]|$/))
  })
  let matter

  try {
    matter = parseMatter(source)
  } catch {
    // It may well hold a description, and saying that it is broken is another linter's job.
    return undefined
  }

  if (isTurnedOff(matter?.data)) return
  const own = ownDescription(matter?.data)?.trim()

  if (matter && own) {
    const position = toPosition(descriptionLine(source, matter.content))
    return {
      start,
      lead: {name: 'description', text: own, needsStop: false, position}
    }
  }

  const topic = findTopic(readMdast(tree, {settings, source}), settings)
  if (!topic) return {start, lead: undefined}

  const {position = start, text} = topic
  // A tagline has a title or a logo above it.
  const needsStop =
    source.slice(matter?.end, position.start.offset).trim() === ''
  return {start, lead: {name: 'topic sentence', text, needsStop, position}}
}

function descriptionLine(source: string, content: Range): Range {
  const line = /^["']?description\b.*/im.exec(
    source.slice(content.start, content.end)
  )
  const start = content.start + (line?.index ?? 0)
  return {start, end: start + (line?.[0].length ?? 0)}
}
