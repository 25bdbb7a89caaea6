import {countFrom, resolve, type Optional} from '@unified-topic/core'
import {analyzerOf} from './analyzer.js'
import {aText, type Document, type Id} from './documents.js'
import {inferCounts} from './infer.js'
import type {Model} from './model.js'
import {Neighbours, type Probe} from './related.js'
import {vectorOf} from './vectors.js'

/** What a model says about a document. */
export interface Description {
  /** Its share of each topic, by the topic's id; they add up to 1. */
  mix: number[]
  /** Its strongest topic, or `null` if it has no word that the model knows. */
  topic: number | null
  /** Its own words that best stand for its topics. */
  tags: string[]
  /** The documents most like it, with scores from 0 to 1. */
  related: Array<{id: Id; score: number}>
}

/** How many tags and related documents to give (default: `5` of each). */
export type DescribeOptions = Optional<{tags: number; related: number}>

/** Describes the documents of a model, and new ones. */
export class Describer {
  readonly #model: Model
  readonly #neighbours: Neighbours
  #wordsByKey: Map<string, number> | undefined

  constructor(model: Model) {
    this.#model = model
    this.#neighbours = new Neighbours(model)
  }

  /** Describe the document at an index. */
  known(index: number, options?: DescribeOptions | null): Description {
    const model = this.#model
    return this.#describe(
      {counts: model.tokensByTopic(index), vector: model.space.vectors[index]!},
      options,
      index
    )
  }

  /** Describe a text that the model was not trained on. */
  unknown(
    text: Document['text'],
    options?: DescribeOptions | null
  ): Description {
    aText(text, 'text')
    const {corpus, dictionary, documents, settings} = this.#model.state
    const {frequencies} = this.#model.space
    const analyzer = analyzerOf(settings, dictionary)
    const known = (this.#wordsByKey ??= new Map(
      corpus.vocabulary.flatMap(({key}, word) =>
        frequencies[word] ? [[key, word] as const] : []
      )
    ))
    const tokens = new Int32Array(
      analyzer
        .split(text)
        .flatMap((word) =>
          analyzer.isStopWord(word)
            ? []
            : (known.get(analyzer.keyOf(word)) ?? [])
        )
    ).sort()

    const vector = vectorOf(tokens, frequencies, documents.length)
    return this.#describe(
      {counts: inferCounts(this.#model, tokens), vector},
      options
    )
  }

  #describe(
    probe: Probe,
    options: DescribeOptions | null | undefined,
    self?: number
  ): Description {
    const {related, tags} = resolve(
      options,
      {tags: 5, related: 5},
      {tags: countFrom(0), related: countFrom(0)}
    )
    const {documents, settings} = this.#model.state
    const {counts} = probe
    const size = counts.reduce((sum, count) => sum + count, 0)
    const mix = Array.from(
      counts,
      (count) =>
        (count + settings.alpha) / (size + settings.alpha * counts.length)
    )

    return {
      mix,
      topic: size > 0 ? counts.indexOf(Math.max(...counts)) : null,
      tags: this.#tags(probe, mix).slice(0, tags),
      related: this.#neighbours
        .find(probe)
        .filter(({document}) => document !== self)
        .slice(0, related)
        .map(({document, score}) => ({id: documents[document]!.id, score}))
    }
  }

  /** A good tag is telling in the document, belongs to its topics, and is shared with other documents. */
  #tags({vector}: Probe, mix: number[]): string[] {
    const model = this.#model

    return Array.from(vector.words, (word, index) => {
      const topics = model.counts.of(word)
      const total = topics.reduce((sum, {count}) => sum + count, 0)
      const affinity = topics.reduce(
        (sum, {count, topic}) => sum + (count / total) * mix[topic]!,
        0
      )
      return {
        word,
        score:
          vector.weights[index]! * Math.sqrt(affinity) * Math.log(1 + total)
      }
    })
      .sort((a, b) => b.score - a.score)
      .map(({word}) => model.spell(word))
  }
}
