import {isRecord, messageOf} from '@unified-topic/core'
import {flatten, type Entry} from './corpus.js'
import {checkDocuments, type Document} from './documents.js'
import {Model, type State} from './model.js'
import {resolveDictionary, resolveSettings, type Options} from './options.js'

const format = 'unified-topic-lda'
const version = 1

/** A model as JSON. */
export interface SavedModel {
  format: typeof format
  version: number
  options: Options
  dictionary: Record<string, boolean>
  vocabulary: Entry[]
  /** Each document has its tokens, as rising indices into `vocabulary`, and each token's topic. */
  documents: Array<Document & {words: number[]; topics: number[]}>
}

/** Turn a model into plain data. */
export function toSaved({
  corpus,
  dictionary,
  documents,
  settings,
  topics
}: State): SavedModel {
  const part = (list: Int32Array | Uint16Array, index: number) => [
    ...list.subarray(corpus.starts[index], corpus.starts[index + 1])
  ]

  return {
    format,
    version,
    options: {...settings},
    dictionary: Object.fromEntries(dictionary),
    vocabulary: corpus.vocabulary.map((entry) => ({...entry})),
    documents: documents.map((each, index) => ({
      ...each,
      words: part(corpus.tokens, index),
      topics: part(topics, index)
    }))
  }
}

/** Check saved data, as text or parsed, and make a model of it. */
export function fromSaved(json: unknown): Model {
  const data: unknown =
    typeof json === 'string'
      ? damagedIfThrown<unknown>(() => JSON.parse(json.replace(/^\uFEFF/, '')))
      : json

  if (!isRecord(data) || data.format !== format) {
    throw new TypeError(
      `Cannot load the model: it is no saved topic model, expected \`format\` to be \`${format}\``
    )
  }

  if (typeof data.version === 'number' && data.version > version) {
    throw new RangeError(
      `Cannot load the model: its format version ${data.version} is newer than ${version}, so update unified-topic`
    )
  }

  return damagedIfThrown(
    () => new Model(stateOf(data as unknown as SavedModel))
  )
}

function stateOf(saved: SavedModel): State {
  const {vocabulary} = saved
  expect(saved.version === version, 'version')
  expect(isRecord(saved.options), 'options')
  expect(isRecord(saved.dictionary), 'dictionary')
  expect(Array.isArray(vocabulary) && vocabulary.every(isEntry), 'vocabulary')

  const settings = resolveSettings(saved.options)
  const documents = checkDocuments(saved.documents)

  for (const [index, {topics, words}] of saved.documents.entries()) {
    const rises = (word: number, at: number) =>
      at === 0 || word >= words[at - 1]!
    expect(
      areIndices(words, vocabulary.length) && words.every(rises),
      `documents[${index}].words`
    )
    expect(
      areIndices(topics, settings.numberTopics) &&
        topics.length === words.length,
      `documents[${index}].topics`
    )
  }

  const corpus = {
    vocabulary: vocabulary.map((entry) => ({...entry})),
    ...flatten(saved.documents.map(({words}) => words))
  }
  const unseen = vocabulary.map(({count}) => count)
  for (const word of corpus.tokens) unseen[word]!--
  // A word is modelled with all its tokens, or not at all.
  expect(
    corpus.tokens.length > 0 &&
      unseen.every(
        (count, word) => count === 0 || count === vocabulary[word]!.count
      ),
    'documents'
  )

  const topics = Uint16Array.from(
    flatten(saved.documents.map((each) => each.topics)).tokens
  )
  return {
    settings,
    dictionary: resolveDictionary(saved.dictionary),
    documents,
    corpus,
    topics
  }
}

function isEntry(entry: unknown): boolean {
  return (
    isRecord(entry) &&
    typeof entry.word === 'string' &&
    typeof entry.key === 'string' &&
    typeof entry.stopword === 'boolean' &&
    Number.isInteger(entry.count)
  )
}

function areIndices(list: unknown, limit: number): boolean {
  return (
    Array.isArray(list) &&
    list.every(
      (value: number) => Number.isInteger(value) && value >= 0 && value < limit
    )
  )
}

function expect(condition: boolean, field: string): void {
  if (!condition) throw new Error(`\`${field}\` is missing or wrong`)
}

function damagedIfThrown<Result>(read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw new Error(
      `Cannot load the model, which is damaged: ${messageOf(error)}`,
      {cause: error}
    )
  }
}
