import {unexpected} from '@unified-topic/core'
import {Describer, type DescribeOptions, type Description} from './describe.js'
import type {Document, Id} from './documents.js'
import {Model} from './model.js'
import type {Dictionary, Options} from './options.js'
import {
  documentsByTopic,
  topicsOf,
  vocabOf,
  type Topic,
  type TopicDocuments,
  type TopicWords,
  type VocabWord
} from './results.js'
import {fromSaved, toSaved, type SavedModel} from './saved.js'
import {training} from './train.js'

/** A document of a model, with what the model says about it. */
export interface Described
  extends Description, Pick<Document, 'description' | 'id'> {}

/** Milliseconds of training between pauses for other work. */
const timeSlice = 30

/** A topic model of some documents, by latent Dirichlet allocation. */
export class Lda {
  readonly #model: Model
  #describer: Describer | undefined
  #indices: Map<Id, number> | undefined

  /** Train a model at once. */
  constructor(
    options: Options | null | undefined,
    documents: readonly Document[],
    dictionary?: Dictionary | null
  ) {
    if (documents instanceof Model) {
      this.#model = documents
      return
    }

    const steps = training(options, documents, dictionary)
    let step = steps.next()
    while (!step.done) step = steps.next()
    this.#model = step.value
  }

  /** Train the same model while letting other work in, so that `signal` can stop it. */
  static async train(
    options: Options | null | undefined,
    documents: readonly Document[],
    dictionary?: Dictionary | null
  ): Promise<Lda> {
    const steps = training(options, documents, dictionary)

    for (let pause = 0; ;) {
      const step = steps.next()
      if (step.done) return Lda.#of(step.value)
      if (performance.now() < pause) continue
      await new Promise((resolve) => setTimeout(resolve))
      options?.signal?.throwIfAborted()
      pause = performance.now() + timeSlice
    }
  }

  /** Load a model from what `toJSON` gave, as text or parsed. */
  static fromJSON(json: unknown): Lda {
    return Lda.#of(fromSaved(json))
  }

  static #of(model: Model): Lda {
    return new Lda(undefined, model as never)
  }

  /** Get each topic's top words as one text. */
  getTopicWords(): TopicWords[] {
    return this.getTopics().map(({documents, id, words}) => ({
      id,
      topicText: words.map(({word}) => word).join(' '),
      score: documents / this.#model.state.documents.length
    }))
  }

  /** Get each topic's size, coherence and top words. */
  getTopics(): Topic[] {
    return topicsOf(this.#model)
  }

  /** Get each topic's documents, the best first. */
  getDocuments(): TopicDocuments[] {
    return documentsByTopic(this.#model)
  }

  /** Get every word, by falling count. */
  getVocab(): VocabWord[] {
    return vocabOf(this.#model)
  }

  /** Get a document's topic mix, tags and related documents. */
  describe(id: Id, options?: DescribeOptions | null): Described {
    const {documents} = this.#model.state
    this.#indices ??= new Map(documents.map((each, index) => [each.id, index]))
    const index = this.#indices.get(id)
    if (index === undefined)
      throw new RangeError(
        unexpected(id, 'id', 'the id of a document of the model')
      )

    const {description} = documents[index]!
    return {
      id,
      ...(description && {description}),
      ...this.#describing().known(index, options)
    }
  }

  /** Describe every document, in the order given. */
  describeAll(options?: DescribeOptions | null): Described[] {
    return this.#model.state.documents.map(({id}) => this.describe(id, options))
  }

  /** Describe a new document, leaving the model as it is. */
  infer(text: Document['text'], options?: DescribeOptions | null): Description {
    return this.#describing().unknown(text, options)
  }

  /** Get the whole model as plain data, for `JSON.stringify`. */
  toJSON(): SavedModel {
    return toSaved(this.#model.state)
  }

  #describing(): Describer {
    return (this.#describer ??= new Describer(this.#model))
  }
}
