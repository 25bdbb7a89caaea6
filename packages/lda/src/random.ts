/** A seeded source of numbers from 0 up to 1. */
export class Random {
  #state: number
  #buffer = new Float64Array(1)

  constructor(seed: number) {
    this.#state = Math.imul(seed | 0, 0x2c1b3c6d) ^ (seed / 2 ** 32)
  }

  /** Draw numbers by scrambling a counter, into the start of a buffer that the next call reuses. */
  many(count: number): Float64Array {
    if (this.#buffer.length < count) this.#buffer = new Float64Array(count)
    const buffer = this.#buffer
    let state = this.#state | 0

    for (let index = 0; index < count; index++) {
      state = (state + (0x9e3779b9 | 0)) | 0
      let x = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
      x = Math.imul(x ^ (x >>> 15), 0x735a2d97)
      buffer[index] = ((x ^ (x >>> 15)) & 0x7fffffff) / 2 ** 31
    }

    this.#state = state
    return buffer
  }

  /** Draw one number. */
  next(): number {
    return this.many(1)[0]!
  }

  /** Draw a whole number from 0 up to `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit)
  }
}
