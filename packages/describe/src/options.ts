import {
  aBoolean,
  aBooleanOrObject,
  warnUnknownOptions
} from '@unified-topic/core'
import {
  resolveDescriptionOptions,
  type DescriptionSettings
} from '@unified-topic/core/description'
import {
  resolveOptions,
  type Options as TopicOptions,
  type Settings
} from '@unified-topic/core/prose'
import type {SummaryOptions} from '@unified-topic/summarize'
import {checkSelectors} from 'rehype-topic/ignore'

/** The options of `describePage`, and of a site generator's plugin. */
export interface Options extends TopicOptions {
  /** Describe pages by their topic sentence (default: `false`). */
  first?: boolean | null | undefined
  /** Describe pages by a summary, of two sentences unless its options say otherwise (default: `false`). */
  summary?: SummaryOptions | boolean | null | undefined
  /** Give nothing where the confidence is lower, so that the site's default shows (default: `0`). */
  minConfidence?: number | null | undefined
  /** The page's title (default: its front matter's, or its first heading). */
  title?: string | null | undefined
}

/** Options with their defaults filled in, for each way to describe a page. */
export interface Policy {
  /** The method for pages that ask for none. */
  usual: 'first' | 'sentence' | 'summary'
  topic: Settings
  sentence: DescriptionSettings
  summary: SummaryOptions
}

/** Whoever gives one of these has the topic in mind. */
const ofTopic = [
  'sentenceCount',
  'minChars',
  'excerptMarker',
  'handleHeaders',
  'keepCommentChars',
  'keepMd',
  'keepTags',
  'keepNewlines',
  'keepWhitespace',
  'removeBackticks'
] as const

const ofAll = [
  'abbreviations',
  'commentSignifiers',
  'dialects',
  'ellipsis',
  'first',
  'ignore',
  'language',
  'mainSelector',
  'maxChars',
  'minChars',
  'minConfidence',
  'summary',
  'title',
  'variables'
]

/** Check options, and fill in their defaults. */
export function resolvePolicy(options: Options | null | undefined): Policy {
  const topic = resolveOptions(options)
  const summary = options?.summary ?? false
  const first =
    options?.first ??
    ofTopic.some((name) => (options?.[name] ?? undefined) !== undefined)
  aBooleanOrObject(summary, 'summary')
  aBoolean(first, 'first')
  checkSelectors(topic)

  return {
    usual: summary ? 'summary' : first ? 'first' : 'sentence',
    topic,
    // The least length of a topic may be more than a description has room for.
    sentence: resolveDescriptionOptions(
      first || summary ? {...options, minChars: undefined} : options
    ),
    summary: {numSentences: 2, ...(summary !== true && summary)}
  }
}

/** Warn of the options that neither the description of pages nor their `user`, with its `own`, can honour. */
export function warnUnusedOptions(
  options: Options | null | undefined,
  user: string,
  own: readonly string[] = []
): void {
  warnUnknownOptions(
    options,
    [...ofAll, ...(options?.first === false ? [] : ofTopic), ...own],
    user
  )
}
