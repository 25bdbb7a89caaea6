import {aFunction, aString, countFrom} from '@unified-topic/core'
import {
  createDescribe,
  noDescription,
  summaryOf,
  warnUnusedOptions,
  type Options,
  type PageDescription
} from '../index.js'
import {fromString} from '../string.js'
import {ownDescription, wantsNothing, type Page} from '@unified-topic/core/page'
import {readPage} from '@unified-topic/core/page/read'
import {ask, requestFor} from './request.js'
import type {Writer} from './writer.js'

/** The options of `writeDescription` and `writeSummary`. */
export interface WriterOptions extends Options {
  writer: Writer
  /** The most sentences in a summary (default: `3`). */
  numSentences?: number | null | undefined
}

/** Get a page's description from a language model, unless its author gave one or it is not published. */
export async function writeDescription(
  text: string,
  options: WriterOptions
): Promise<PageDescription | undefined> {
  const page = checked(text, options)
  const readable = fromString(page, options.format ?? 'auto')
  if (wantsNothing(page.data) && !ownDescription(page.data)) return
  const picked =
    createDescribe({first: false, ...options})(readable) ?? noDescription()
  if (picked.origin === 'author') return picked

  const found = await ask(
    options.writer,
    requestFor(readable, page.status, options),
    picked
  )
  return found.text ? found : undefined
}

/** Get a page's summary from a language model, unless it is not published. */
export async function writeSummary(
  text: string,
  options: WriterOptions
): Promise<PageDescription | undefined> {
  const page = checked(text, options)
  const numSentences = options.numSentences ?? 3
  countFrom(1)(numSentences, 'numSentences')
  const readable = fromString(page, options.format ?? 'auto')
  const picked = summaryOf(readable, {...options, summary: {numSentences}})

  return (
    picked &&
    ask(
      options.writer,
      requestFor(readable, page.status, options, {sentences: numSentences}),
      picked
    )
  )
}

function checked(text: string, options: WriterOptions): Page {
  aString(text, 'text')
  aFunction(options?.writer, 'writer')
  warnUnusedOptions(options, 'a writer', ['format', 'numSentences', 'writer'])
  return readPage(text)
}
