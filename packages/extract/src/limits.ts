import {LimitError} from '@unified-topic/common'

/** The longest text that is read, in UTF-16 units. */
export const maxLength = 64 * 1024 * 1024

/** Refuse a text that is longer than `maxLength`. */
export function checkLength(length: number): void {
  if (length > maxLength) {
    throw new LimitError('Cannot read a text longer than the limit of 64 MB')
  }
}

/** Bounds the work of looking for prose, so that a text with none is answered quickly. */
export class Budget {
  /** Whether a parser stopped before the end of its text. */
  exhausted = false
  readonly #size: number
  #left: number

  /** The size counts signs of markup in Markdown, and elements in HTML. */
  constructor(size = Infinity) {
    this.#size = this.#left = size
  }

  /** Pay for some work, and tell whether there was anything left to pay with. */
  spend(cost: number): boolean {
    this.exhausted ||= this.#left <= 0
    this.#left -= cost
    return !this.exhausted
  }

  /** Start afresh, because prose was found. */
  renew(): void {
    this.#left = this.#size
  }
}
