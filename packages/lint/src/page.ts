import {LimitError, type Range} from '@unified-topic/core'
import {
  createDescribe,
  fromTree,
  type PageDescription
} from '@unified-topic/describe'
import type {Reason} from '@unified-topic/core/description'
import {
  blurbOf,
  fieldOf,
  includesAnother,
  wantsNothing
} from '@unified-topic/core/page'
import {readPage} from '@unified-topic/core/page/read'
import {
  findTopic,
  positionsIn,
  resolveOptions,
  type Topic
} from '@unified-topic/core/prose'
import type {Root} from 'mdast'
import type {Position} from 'unist'

/** The line that stands for a page: its own description, or else the one that it will get. */
export interface Lead {
  text: string
  /** Whether its author wrote it as the description. */
  isOwn: boolean
  /** Whether it is the first that a reader meets, and no sentence picked from further down. */
  isOpening: boolean
  /** Whether it must end with a full stop, as a description or a tagline need not. */
  needsStop: boolean
  /** What is wrong with the one that it will get. */
  reason?: Reason | undefined
  confidence?: number | undefined
  position: Position
}

/** What the checks know about a page. */
export interface Linted {
  lead: Lead | undefined

  /** Whether its source does not show what it says, as where it only includes another page. */
  isOpaque?: boolean
  /** The limit that kept it from being read. */
  refusal?: string
  /** The start of the file, for what is missing. */
  start: Position
}

const describe = createDescribe(undefined)
const settings = resolveOptions()

/** Keys by which a page leads elsewhere, or is made by its layout from its front matter. */
const opaqueKeys = ['manualLink', 'hero']

/** Every rule asks about the same tree. */
const pages = new WeakMap<Root, Linted | undefined>()

/** Read a page; one that front matter turns off, or whose front matter is broken, gives nothing. */
export function pageOf(tree: Root, source: string): Linted | undefined {
  if (!pages.has(tree))
    pages.set(tree, read(tree, source.replace(/^\uFEFF/, '')))
  return pages.get(tree)
}

function read(tree: Root, source: string): Linted | undefined {
  const toPosition = positionsIn(source)
  const start = toPosition({
    start: 0,
    end: Math.max(0, source.search(/[\r\n]|$/))
  })
  const {data, matter, problem, status} = readPage(source)
  // Broken front matter may well hold a description, and saying that it is broken is another linter's job.
  if (problem || wantsNothing(data)) return

  let topic: Topic | undefined
  let found:
    | (Pick<PageDescription, 'position' | 'reason' | 'text'> & {
        confidence?: number
      })
    | undefined

  try {
    const page = fromTree(tree, {source, data})
    const answer = describe(page)

    if (answer?.origin === 'author') {
      const position = toPosition(descriptionLine(source, matter!.content))
      return {
        start,
        lead: {
          text: answer.text,
          isOwn: true,
          isOpening: true,
          needsStop: false,
          position
        }
      }
    }

    found = answer
    topic = page.search(findTopic, settings)
    // A greeting is no description, and its page is better told that it says too little.
    if (topic && !topic.text.includes(' '))
      found ??= {...topic, reason: 'too-short'}
  } catch (error) {
    if (error instanceof LimitError)
      return {start, lead: undefined, refusal: error.message}
    throw error
  }

  if (
    (!found || found.reason) &&
    (includesAnother(source) ||
      blurbOf(data) ||
      status === 'redirect' ||
      opaqueKeys.some((key) => fieldOf(data, key)))
  )
    return {start, lead: undefined, isOpaque: true}
  if (!found) return {start, lead: undefined}

  const {position = start, reason} = found
  const written = source.slice(position.start.offset, position.end.offset)
  // A full stop that the description has added does not mend a weak one.
  const text =
    reason &&
    /[\p{L}\d]$/u.test(written) &&
    /^\s*(?:\n\s*\n|$)/.test(source.slice(position.end.offset))
      ? found.text.replace(/\.$/, '')
      : found.text
  // A tagline has a title or a logo above it.
  const needsStop =
    source.slice(matter?.end, position.start.offset).trim() === ''
  return {
    start,
    lead: {
      text,
      isOwn: false,
      isOpening: topic?.position?.start.offset === position.start.offset,
      needsStop,
      reason,
      confidence: found.confidence,
      position
    }
  }
}

function descriptionLine(source: string, content: Range): Range {
  const line = /^["']?description\b.*/im.exec(
    source.slice(content.start, content.end)
  )
  const start = content.start + (line?.index ?? 0)
  return {start, end: start + (line?.[0].length ?? 0)}
}
