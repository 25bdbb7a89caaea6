/** A seeded source of numbers from 0 up to 1. */
export class Random {
  #state: number

  constructor(seed: number) {
    this.#state = scramble(scramble(seed | 0) ^ (seed / 2 ** 32))
  }

  /** Get the next number, by scrambling a counter. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    return (scramble(this.#state) >>> 0) / 2 ** 32
  }

  /** Get a whole number from 0 up to `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit)
  }
}

function scramble(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad)
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97)
  return x ^ (x >>> 15)
}
