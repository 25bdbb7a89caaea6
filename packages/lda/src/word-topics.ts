import type {Corpus} from './corpus.js'
import {topicBits} from './options.js'

/** A cell is a count times this, plus a topic. */
const one = 1 << topicBits

/** The most occurrences of one word that a cell can count. */
const maxCount = 2 ** (31 - topicBits) - 1

/** For each word, its count in each topic that has it, in one flat array. */
export class WordTopics {
  readonly cells: Int32Array
  /** For word `w`, where its cells begin at `2w` and where they end at `2w + 1`. */
  readonly bounds: Int32Array
  /** The number of tokens in each topic. */
  readonly totals: Int32Array
  /** The number of words that have tokens. */
  readonly wordCount: number

  constructor(
    {tokens, vocabulary}: Corpus,
    topics: Uint16Array,
    topicCount: number
  ) {
    const counts = new Int32Array(vocabulary.length)
    for (const word of tokens) counts[word]!++

    this.bounds = new Int32Array(2 * counts.length)
    let size = 0

    for (const [word, count] of counts.entries()) {
      if (count > maxCount)
        throw new RangeError(
          `Cannot count \`${vocabulary[word]!.word}\` more than ${maxCount} times`
        )
      this.bounds.fill(size, 2 * word, 2 * word + 2)
      // A moving token is added before it is removed, which takes one spare cell.
      size += Math.min(count && count + 1, topicCount)
    }

    this.cells = new Int32Array(size)
    this.totals = new Int32Array(topicCount)
    this.wordCount = counts.filter(Boolean).length
    for (let index = 0; index < tokens.length; index++)
      this.add(tokens[index]!, topics[index]!)
  }

  /** List a word's topics with their counts. */
  of(word: number): Array<{topic: number; count: number}> {
    const cells = this.cells.subarray(
      this.bounds[2 * word],
      this.bounds[2 * word + 1]
    )
    return Array.from(cells, (cell) => ({
      topic: cell & (one - 1),
      count: cell >> topicBits
    }))
  }

  /** Count one more token of a word in a topic; its cell is looked for from `at` on. */
  add(word: number, topic: number, at = this.bounds[2 * word]!): void {
    const {bounds, cells} = this
    const end = bounds[2 * word + 1]!
    while (at < end && (cells[at]! & (one - 1)) !== topic) at++

    if (at === end) {
      bounds[2 * word + 1] = end + 1
      cells[at] = topic
    }

    cells[at]! += one
    this.totals[topic]!++
  }

  /** Count one token fewer in the cell at an index. */
  remove(word: number, at: number): void {
    const {bounds, cells} = this
    this.totals[cells[at]! & (one - 1)]!--
    if ((cells[at]! -= one) < one) cells[at] = cells[--bounds[2 * word + 1]!]!
  }
}
