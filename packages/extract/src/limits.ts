import {LimitError} from '@unified-topic/core'

/** The longest text that is read, in UTF-16 units. */
export const maxLength = 64 * 1024 * 1024

/** Refuse a text that is longer than `maxLength`. */
export function checkLength(length: number): void {
  if (length > maxLength) {
    throw new LimitError('Cannot read a text longer than the limit of 64 MB')
  }
}

/** Bounds the work of looking for prose in Markdown. It never shortens an answer: it refuses. */
export class Budget {
  readonly #size: number
  #left: number

  /** The size counts signs of markup. */
  constructor(size = Infinity) {
    this.#size = this.#left = size
  }

  /** Pay for some work. */
  spend(cost: number): void {
    this.#left -= cost
    if (this.#left < 0)
      throw new LimitError(
        `Cannot find prose within the limit of ${this.#size} signs of markup`
      )
  }

  /** Start afresh, because prose was found. */
  renew(): void {
    this.#left = this.#size
  }
}
