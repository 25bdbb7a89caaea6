import {
  findDescription,
  resolveDescriptionOptions,
  type DescriptionOptions
} from '@unified-topic/core/description'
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
  return (
    search(findDescription, text, resolveDescriptionOptions(options), {})
      ?.text ?? ''
  )
}
