import {LimitError} from '@unified-topic/common'
import {
  classify,
  findTopic,
  observe,
  resolveOptions,
  type Options,
  type Settings,
  type Topic
} from '@unified-topic/prose'
import type {Language} from './comments/syntax.js'
import {Budget} from './limits.js'
import {readString} from './read.js'

/** How much markup is read in search of prose: signs in Markdown, elements in HTML. */
const searchLimit = 10_000

/**
 * Get the topic sentence of plain text, Markdown, HTML or a comment.
 *
 * The result is plain text, and empty where the text has no prose.
 */
export function extractTopic(text: string, options?: Options | null): string {
  return (
    topicOf(text, resolveOptions(options, {removeBackticks: false}))?.text ?? ''
  )
}

/** Find the topic of a string with its details; a language marks it as a source file. */
export function topicOf(
  text: string,
  given: Settings,
  language?: Language
): Topic | undefined {
  const budget = new Budget(searchLimit)
  const {prose, settings} = readString(text, given, {language, budget})

  const blocks = observe(classify(prose, settings), ({role}) => {
    if (role === 'paragraph') budget.renew()
  })
  const topic = findTopic(prose, settings, blocks)

  if (
    !topic &&
    budget.exhausted &&
    settings.maxChars > 0 &&
    settings.sentenceCount > 0
  ) {
    throw new LimitError(
      `Cannot find any prose within the limit of ${searchLimit} tags or signs of markup`
    )
  }

  return topic
}
