import {
  aBoolean,
  aFunction,
  aLanguage,
  isRecord,
  numberThat,
  ofType,
  resolve,
  warnUnknownOptions,
  unexpected,
  type Check,
  type Optional
} from '@unified-topic/core'

/** The options of a model, with their defaults filled in. */
export interface Settings {
  /** The number of topics, up to 1,024 (default: `10`). */
  numberTopics: number
  /** Passes of the sampler over the corpus (default: `500`). */
  sweeps: number
  /** The language of stop words and stems (default: `'en'`). */
  language: string
  /** Count the forms of a word as one (default: `false`). */
  stem: boolean
  /** List stop words in `getVocab()` (default: `false`). */
  displayingStopwords: boolean
  /** The seed of the random numbers (default: `1`). */
  seed: number
  /** The higher, the more topics a document mixes (default: `0.1`). */
  alpha: number
  /** The higher, the more words a topic spreads over (default: `0.01`). */
  beta: number
  /** Leave out words in fewer documents (default: `2` from 50 documents on, else `1`). */
  minDocuments: number | undefined
  /** Leave out words in a greater share of the documents (default: `0.8` from 50 documents on, else `1`). */
  maxDocumentShare: number | undefined
}

/** How far training is. */
export interface Progress {
  sweep: number
  sweeps: number
}

/** The ways to follow and stop training. */
export interface Control {
  /** Called after each sweep. */
  onProgress: ((progress: Progress) => unknown) | undefined
  /** Stops training, which then throws the signal's reason. */
  signal: AbortSignal | undefined
}

/** The options of `Lda`. */
export interface Options extends Optional<Settings>, Optional<Control> {
  /** Another spelling of `displayingStopwords`. */
  displayingStopWords?: boolean | null | undefined
}

/** More stop words, or words with whether each is one. */
export type Dictionary = readonly string[] | Readonly<Record<string, boolean>>

/** A topic takes this many bits beside its count. */
export const topicBits = 10

const defaults: Settings = {
  numberTopics: 10,
  sweeps: 500,
  language: 'en',
  stem: false,
  displayingStopwords: false,
  seed: 1,
  alpha: 0.1,
  beta: 0.01,
  minDocuments: undefined,
  maxDocumentShare: undefined
}

const aPrior = numberThat(
  'a number from 1e-9 to 1e9',
  (value) => value >= 1e-9 && value <= 1e9
)
const aCount = numberThat(
  'a whole number of at least 0',
  (value) => Number.isInteger(value) && value >= 0
)

const checks: Record<keyof Settings, Check> = {
  numberTopics: numberThat(
    `a whole number from 1 to ${2 ** topicBits}`,
    (value) => Number.isInteger(value) && value >= 1 && value <= 2 ** topicBits
  ),
  sweeps: aCount,
  language: aLanguage,
  stem: aBoolean,
  displayingStopwords: aBoolean,
  seed: numberThat('a whole number', Number.isSafeInteger),
  alpha: aPrior,
  beta: aPrior,
  minDocuments: aCount,
  maxDocumentShare: numberThat(
    'a number above 0 and at most 1',
    (value) => value > 0 && value <= 1
  )
}

/** Check the options of a model and fill in their defaults. */
export function resolveSettings(options: Options | null | undefined): Settings {
  const displayingStopwords = options?.displayingStopWords ?? false
  aBoolean(displayingStopwords, 'displayingStopWords')
  warnUnknownOptions(
    options,
    [...Object.keys(checks), 'displayingStopWords', 'onProgress', 'signal'],
    '`Lda`'
  )
  return resolve<Settings>(options, {...defaults, displayingStopwords}, checks)
}

/** Check the options that follow and stop training. */
export function resolveControl(options: Options | null | undefined): Control {
  return resolve<Control>(
    options,
    {onProgress: undefined, signal: undefined},
    {
      onProgress: aFunction,
      signal: ofType('an AbortSignal', (value) => value instanceof AbortSignal)
    }
  )
}

/** Bring both forms of a dictionary into one. */
export function resolveDictionary(dictionary: unknown): Map<string, boolean> {
  if (dictionary === null || dictionary === undefined) return new Map()

  const entries = Array.isArray(dictionary)
    ? dictionary.map((word: unknown) => [word, true] as const)
    : isRecord(dictionary) && Object.entries(dictionary)

  if (
    !entries ||
    entries.some(
      ([word, isStop]) =>
        typeof word !== 'string' || typeof isStop !== 'boolean'
    )
  ) {
    throw new TypeError(
      unexpected(
        dictionary,
        'dictionary',
        'an array of words, or an object of booleans'
      )
    )
  }

  return new Map(
    entries.map(([word, isStop]) => [
      String(word).toLowerCase(),
      isStop === true
    ])
  )
}
