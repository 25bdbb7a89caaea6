import {
  findTopic,
  resolveOptions,
  warnOfTypos,
  type Options,
  type Settings,
  type Topic
} from '@unified-topic/core/prose'
import type {Language} from './comments/language.js'
import {topicOfPlainLine} from './plain-line.js'
import {search} from './search.js'

/**
 * Get the topic sentence of plain text, Markdown, HTML or a comment.
 *
 * The result is plain text, and empty where the text has no prose.
 */
export function extractTopic(text: string, options?: Options | null): string {
  warnOfTypos(options, 'extractTopic')
  const settings = resolveOptions(options, {removeBackticks: false})
  return topicOfPlainLine(text, settings) ?? topicOf(text, settings)?.text ?? ''
}

/** Find the topic of a string with its details; a language marks it as a source file. */
export function topicOf(
  text: string,
  given: Settings,
  language?: Language
): Topic | undefined {
  return search(findTopic, text, given, {language})
}
