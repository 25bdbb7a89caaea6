import {aString, numberThat, resolve, type Optional} from '../index.js'
import {resolveOptions, type Options, type Settings} from '../prose/index.js'
import type {Boilerplate} from './boilerplate.js'

/** The options that say how a document is read. */
export type ReadingOptions = Pick<
  Options,
  | 'abbreviations'
  | 'commentSignifiers'
  | 'dialects'
  | 'format'
  | 'ignore'
  | 'language'
  | 'mainSelector'
  | 'variables'
>

/** The options of `extractDescription` and of its plugins. */
export interface DescriptionOptions
  extends
    ReadingOptions,
    Pick<Options, 'meta'>,
    Optional<{
      /** The page's title, whose subject the description should name (default: its front matter's, or its first heading). */
      title: string
      /** The least length (default: `50`). */
      minChars: number
      /** The greatest length (default: `160`). */
      maxChars: number
      /** What ends a sentence that has to be cut (default: `'…'`). */
      ellipsis: string
      /** Give none where the confidence is lower (default: `0`). */
      minConfidence: number
    }> {}

/** Options with their defaults filled in. */
export interface DescriptionSettings extends Settings {
  title?: string | undefined
  minConfidence?: number
  /** What the page's site repeats, where a whole site is in view. */
  boilerplate?: Boilerplate | undefined
}

/** Check the options that say how a document is read, and leave every other at its default. */
export function resolveReading(
  options: ReadingOptions | null | undefined,
  own?: Options
): Settings {
  resolve(options, {}, {})
  const {
    abbreviations,
    commentSignifiers,
    dialects,
    format,
    ignore,
    language,
    mainSelector,
    variables
  } = options ?? {}
  return resolveOptions({
    abbreviations,
    commentSignifiers,
    dialects,
    format,
    ignore,
    language,
    mainSelector,
    variables,
    ...own
  })
}

/** Check the options of a description, and fill in their defaults. */
export function resolveDescriptionOptions(
  options?: DescriptionOptions | null
): DescriptionSettings {
  const {ellipsis, maxChars, meta, minChars, title} = options ?? {}
  const settings = resolveReading(options, {
    ellipsis: ellipsis ?? '…',
    maxChars: maxChars ?? 160,
    minChars: minChars ?? 50,
    meta
  })
  aString(title ?? '', 'title')
  const minConfidence = options?.minConfidence ?? 0
  numberThat('a number from 0 to 1', (value) => value >= 0 && value <= 1)(
    minConfidence,
    'minConfidence'
  )

  if (settings.minChars > settings.maxChars && minChars) {
    throw new RangeError('Unexpected `minChars` above `maxChars`')
  }

  // With little room, the default least length leaves none.
  return {
    ...settings,
    minChars: minChars ?? Math.min(settings.minChars, settings.maxChars / 2),
    minConfidence,
    title: title ?? undefined
  }
}
