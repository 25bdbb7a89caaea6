import {
  findDescription,
  resolveDescriptionOptions,
  type Description,
  type DescriptionOptions,
  type DescriptionSettings
} from '@unified-topic/description'
import type {Language} from './comments/language.js'
import {search} from './search.js'

/**
 * Get the one or two sentences that best say what a document is about.
 *
 * The result is plain text, and empty where the text has no prose.
 */
export function extractDescription(
  text: string,
  options?: DescriptionOptions | null
): string {
  return descriptionOf(text, resolveDescriptionOptions(options))?.text ?? ''
}

/** Find the description of a string with its details; a language marks it as a source file. */
export function descriptionOf(
  text: string,
  settings: DescriptionSettings,
  language?: Language
): Description | undefined {
  return search(findDescription, text, settings, {language})
}
