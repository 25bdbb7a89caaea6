import {
  findDescription,
  sureOf,
  resolveDescriptionOptions,
  type DescriptionOptions
} from '@unified-topic/core/description'
import {warnOfTypos} from '@unified-topic/core/prose'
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
  warnOfTypos(options, 'extractDescription')
  const settings = resolveDescriptionOptions(options)
  return (
    sureOf(search(findDescription, text, settings, {}), settings)?.text ?? ''
  )
}
