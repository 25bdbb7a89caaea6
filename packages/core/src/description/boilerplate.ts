import {detached} from '../index.js'

/** A sentence that opens this many pages describes none of them. */
const leastPages = 3

/** Learns which sentences a site repeats, from the pages that are described with it. */
export class Boilerplate {
  #opened: string[] = []
  readonly #pages = new Map<string, Set<unknown>>()
  /** For each sentence, the length of the first opening that had it, or `-1` once another has differed. */
  readonly #sizes = new Map<string, number>()
  #isSettled = false

  /** Take the sentences that the page which was just described opens with. */
  takeOpened(): string[] {
    return this.#opened.splice(0)
  }

  /** Take note of the sentences that a page opens with; pages of one title are versions of one page. */
  note(title: string, sentences: string[]): void {
    const page = detached(title) || Symbol()

    this.#opened = this.#isSettled ? [] : sentences.map(sentenceKey)

    const size = this.#opened.join('').length

    for (const key of this.#opened) {
      this.#sizes.set(key, (this.#sizes.get(key) ?? size) === size ? size : -1)
      const pages = this.#pages.get(key) ?? new Set()
      if (pages.size < leastPages) this.#pages.set(key, pages.add(page))
    }
  }

  /** Stop learning, once every page has been seen. */
  settle(): void {
    this.#isSettled = true
  }

  /** Tell whether a sentence stands beside different texts; pages that are the same throughout only have little to tell them apart. */
  isAdded(sentence: string): boolean {
    return this.#sizes.get(sentenceKey(sentence)) === -1
  }

  /** Tell whether a sentence is the site's, and no page's; until all are seen, none is. */
  has(sentence: string): boolean {
    return (
      this.#isSettled &&
      this.#pages.get(sentenceKey(sentence))?.size === leastPages
    )
  }
}

function sentenceKey(sentence: string): string {
  return detached(sentence.slice(0, 300))
}
