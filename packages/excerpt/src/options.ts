import {
  aBoolean,
  aFunction,
  ofType,
  resolve,
  type Optional
} from '@unified-topic/core'
import {
  resolveReading,
  type ReadingOptions
} from '@unified-topic/core/description'
import type {Settings} from '@unified-topic/core/prose'
import {checkSelectors} from 'rehype-topic/ignore'

/** The options of `extractExcerpt` and `rehypeExcerpt`. */
export interface ExcerptOptions
  extends
    ReadingOptions,
    Optional<{
      /** The most characters of text, where no marker stands (default: `300`, but no limit with `sentenceCount`). */
      maxChars: number
      /** The most sentences, where no marker stands (default: no limit). */
      sentenceCount: number
      /** The word in the comment that ends the excerpt (default: `'more'` or `'truncate'`). */
      excerptMarker: string
      /** The page's address or path, against which relative links are resolved (default: none). */
      baseUrl: string
      /** Get the address of a link or picture that is relative, in place of `baseUrl`; with none, a link becomes its text and a picture goes (default: none). */
      resolveUrl: ResolveUrl
      /** Drop what is not safe to show of other people's pages, such as scripts and frames (default: `true`). */
      sanitize: boolean
    }> {}

type ResolveUrl = (url: string, kind: 'link' | 'picture') => string | undefined

/** Options with their defaults filled in. */
export interface ExcerptSettings extends Settings, Own {
  otherMarker: string | undefined
}

interface Own {
  baseUrl: string | undefined
  resolveUrl: ResolveUrl | undefined
  sanitize: boolean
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
    otherMarker: excerptMarker ? undefined : 'truncate',
    ...resolve<Own>(
      options,
      {baseUrl: undefined, resolveUrl: undefined, sanitize: true},
      {baseUrl: aBase, resolveUrl: aFunction, sanitize: aBoolean}
    )
  }
}
