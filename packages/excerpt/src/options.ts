import {ofType, resolve, type Optional} from '@unified-topic/common'
import {resolveReading, type ReadingOptions} from '@unified-topic/description'
import type {Settings} from '@unified-topic/prose'
import {checkSelectors} from 'rehype-topic/internal'

/** The options of `extractExcerpt` and `rehypeExcerpt`. */
export interface ExcerptOptions
  extends
    ReadingOptions,
    Optional<{
      /** The most characters of text, where no marker stands (default: `300`, but no limit with `sentenceCount`). */
      maxChars: number
      /** The most sentences, where no marker stands (default: no limit). */
      sentenceCount: number
      /** The word in the comment that ends the excerpt (default: `'more'`). */
      excerptMarker: string
      /** The page's address or path, against which relative links are resolved (default: none). */
      baseUrl: string
    }> {}

/** Options with their defaults filled in. */
export interface ExcerptSettings extends Settings {
  baseUrl: string | undefined
}

const aBase = ofType(
  'an absolute URL or path',
  (value) =>
    typeof value === 'string' && (value.startsWith('/') || URL.canParse(value))
)

/** Check the options of an excerpt, and fill in their defaults. */
export function resolveExcerptOptions(
  options: ExcerptOptions | null | undefined
): ExcerptSettings {
  const {excerptMarker, maxChars, sentenceCount} = options ?? {}
  const settings = resolveReading(options, {
    excerptMarker: excerptMarker ?? 'more',
    maxChars: maxChars ?? (typeof sentenceCount === 'number' ? Infinity : 300),
    sentenceCount: sentenceCount ?? Infinity,
    ellipsis: '…'
  })

  checkSelectors(settings)
  return {
    ...settings,
    ...resolve<{baseUrl: string | undefined}>(
      options,
      {baseUrl: undefined},
      {baseUrl: aBase}
    )
  }
}
