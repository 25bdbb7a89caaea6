import {analyzerOf} from './analyzer.js'
import {buildCorpus} from './corpus.js'
import {checkDocuments, type Document} from './documents.js'
import {Model} from './model.js'
import {
  resolveControl,
  resolveDictionary,
  resolveSettings,
  type Dictionary,
  type Options
} from './options.js'
import {Random} from './random.js'
import {Sampler} from './sampler.js'
import {startingTopics} from './start.js'

/** Train a model, pausing wherever the caller may let other work in. */
export function* training(
  options: Options | null | undefined,
  given: readonly Document[],
  stopWords: Dictionary | null | undefined
): Generator<undefined, Model> {
  const settings = resolveSettings(options)
  const {onProgress, signal} = resolveControl(options)
  const dictionary = resolveDictionary(stopWords)
  const documents = checkDocuments(given)
  signal?.throwIfAborted()

  const {numberTopics, seed, sweeps} = settings
  const random = new Random(seed)
  const corpus = buildCorpus(
    documents,
    analyzerOf(settings, dictionary),
    settings
  )
  const topics = yield* startingTopics(corpus, numberTopics, random)
  const sampler = new Sampler(corpus, topics, settings, random)

  for (let sweep = 1; sweep <= sweeps; sweep++) {
    sampler.sweep()
    onProgress?.({sweep, sweeps})
    signal?.throwIfAborted()
    yield
  }

  return new Model({settings, dictionary, documents, corpus, topics})
}
