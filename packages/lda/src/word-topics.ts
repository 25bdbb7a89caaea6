import type {Corpus} from './corpus.js'
import {topicBits} from './options.js'

/** A cell is a count times this, plus a topic. */
export const one = 1 << topicBits

/** The most occurrences of one word that a cell can count. */
const maxCount = 2 ** (31 - topicBits) - 1

/** For each word, its count in each topic that has it, in one flat array. */
export class WordTopics {
  /** Each word's cells are roughly in order of falling count. */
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
      size += Math.min(count, topicCount)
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

  /** Count one more token of a word in a topic. */
  add(word: number, topic: number): void {
    const {bounds, cells} = this
    const start = bounds[2 * word]!
    const end = bounds[2 * word + 1]!
    let at = start
    while (at < end && (cells[at]! & (one - 1)) !== topic) at++

    if (at === end) {
      bounds[2 * word + 1] = end + 1
      cells[at] = one + topic
    } else if ((cells[at]! += one) > cells[Math.max(start, at - 1)]!) {
      const cell = cells[at]!
      cells[at] = cells[at - 1]!
      cells[at - 1] = cell
    }

    this.totals[topic]!++
  }

  /** Count one token fewer in the cell at an index. */
  remove(word: number, at: number): void {
    const {bounds, cells} = this
    this.totals[cells[at]! & (one - 1)]!--
    if ((cells[at]! -= one) < one) cells[at] = cells[--bounds[2 * word + 1]!]!
  }
}
