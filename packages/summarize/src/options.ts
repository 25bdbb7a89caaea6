import {
  aBoolean,
  aBooleanOrObject,
  aFunction,
  aString,
  countFrom,
  isRecord,
  numberThat,
  ofType,
  resolve,
  type Check,
  type Optional
} from '@unified-topic/core'
import {
  resolveOptions,
  type Options,
  type Settings
} from '@unified-topic/core/prose'
import type {TokenWeightFunction} from './syntax/types.js'

/** Where an Iframely service is. */
export interface IframelyOptions {
  /** The base of its API (default: `IFRAMELY_BASE_URL`, else the cloud's). */
  baseUrl?: string | null | undefined
  /** The cloud's key (default: `IFRAMELY_API_KEY`). */
  apiKey?: string | null | undefined
  /** The key, as text-summarization names it. */
  api_key?: string | null | undefined
}

/** The options of summaries alone, with their defaults filled in. */
export interface SummarySettings {
  /** A title, which leads the summary and whose words count for more. */
  title: string | undefined
  /** Sentences to take, or a function of their count (default: 3 to 10, by length). */
  numSentences: number | ((count: number) => number) | undefined
  /** The fewest sentences to take (default: `0`). */
  minNumSentences: number
  /** The most sentences to take (default: no limit). */
  maxNumSentences: number
  /** Keeps only the sentences for which it returns `true`. */
  filter: ((text: string) => unknown) | undefined
  /** Weighs each token by its part of speech, as in `WTextRank`. */
  tokenWeightFunction: TokenWeightFunction | undefined
  /** Add `topItems` (default: `false`). */
  detailed: boolean
  /** Add `topItems` and `items` (default: `false`). */
  detailedAll: boolean
  /** Match pictures to the sentences, using the network (default: `false`). */
  media: boolean
  /** The service for previews of links; `false` turns it off (default: from the environment). */
  iframely: IframelyOptions | boolean | undefined
  /** The least width of a picture (default: `400`). */
  minImageWidth: number
  /** The least height of a picture (default: `360`). */
  minImageHeight: number
  /** The document's address, for its relative URLs. */
  baseUrl: string | undefined
  /** Let a document's URLs reach private addresses (default: `false`). */
  allowPrivateAddresses: boolean
  /** Milliseconds that one request may take (default: `20000`). */
  timeout: number
}

/** The options of `remarkSummary` and `rehypeSummary`. */
export interface SummaryOptions
  extends
    Optional<SummarySettings>,
    Pick<
      Options,
      | 'abbreviations'
      | 'dialects'
      | 'ignore'
      | 'language'
      | 'mainSelector'
      | 'variables'
    > {
  /** In plugins, fill an empty `file.data.meta.description` (default: `false`). */
  meta?: boolean | null | undefined
}

const defaults: SummarySettings = {
  title: undefined,
  numSentences: undefined,
  minNumSentences: 0,
  maxNumSentences: Infinity,
  filter: undefined,
  tokenWeightFunction: undefined,
  detailed: false,
  detailedAll: false,
  media: false,
  iframely: undefined,
  minImageWidth: 400,
  minImageHeight: 360,
  baseUrl: undefined,
  allowPrivateAddresses: false,
  timeout: 20_000
}

const aUrl = ofType(
  'an absolute URL',
  (value) => typeof value === 'string' && URL.canParse(value)
)

const checks: Record<keyof SummarySettings, Check> = {
  title: aString,
  numSentences: (value, name) =>
    typeof value === 'function' || countFrom(0)(value, name),
  minNumSentences: countFrom(0),
  maxNumSentences: countFrom(0),
  filter: aFunction,
  tokenWeightFunction: aFunction,
  detailed: aBoolean,
  detailedAll: aBoolean,
  media: aBoolean,
  iframely(value, name) {
    aBooleanOrObject(value, name)
    if (!isRecord(value)) return
    if (value.baseUrl) aUrl(value.baseUrl, `${name}.baseUrl`)
    for (const key of ['apiKey', 'api_key'])
      aString(value[key] ?? '', `${name}.${key}`)
  },
  minImageWidth: countFrom(0),
  minImageHeight: countFrom(0),
  baseUrl: aUrl,
  allowPrivateAddresses: aBoolean,
  timeout: numberThat(
    'a positive number',
    (value) => value > 0 && value < 2 ** 31
  )
}

/** Check options, and split them into those for reading and those for the summary. */
export function resolveSummaryOptions(
  options: SummaryOptions | null | undefined
): {
  reading: Settings
  settings: SummarySettings
} {
  const settings = resolve(options, defaults, checks)

  if (settings.minNumSentences > settings.maxNumSentences) {
    throw new RangeError('Unexpected `minNumSentences` above `maxNumSentences`')
  }

  const {
    abbreviations,
    dialects,
    ignore,
    language,
    mainSelector,
    meta,
    variables
  } = options ?? {}
  const reading = resolveOptions(
    {abbreviations, dialects, ignore, language, mainSelector, meta, variables},
    {meta: false}
  )
  return {reading, settings}
}
