import {once} from 'node:events'

/** Controls, and the marks that reorder text on a screen. */
const unsafe = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu

/** A run shows its progress once it has taken this many milliseconds. */
const quietTime = 500

/** Make text safe to print, by writing its control characters as escapes. */
export function printable(text: string, allowed = ''): string {
  return text.replaceAll(unsafe, (character) =>
    allowed.includes(character)
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

/** Write a value as JSON that is safe to print. */
export function toJson(value: unknown, indent?: number): string {
  return printable(JSON.stringify(value, undefined, indent), '\n')
}

/** The process's output: results, failures and a line of progress. */
export class Terminal {
  #nextProgress = performance.now() + quietTime
  #showsProgress = false

  constructor() {
    process.stderr.on('error', () => undefined)
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough.
      if (error.code !== 'EPIPE')
        this.fail(`Cannot write the output: ${error.message}`)
      process.exit()
    })
  }

  /** Print a result, which must be printable already. */
  async print(text: string): Promise<void> {
    if (process.stdout.isTTY) this.clearProgress()
    if (!process.stdout.write(text + '\n')) await once(process.stdout, 'drain')
  }

  /** Say something on standard error. */
  note(message: string): void {
    this.clearProgress()
    process.stderr.write(printable(message) + '\n')
  }

  /** Report a failure, so that the process exits with 1 in the end. */
  fail(message: string): void {
    this.note(message)
    process.exitCode = 1
  }

  /** Show how far a long run is, if somebody is watching. */
  progress(label: string, done: number, total: number): void {
    if (!process.stderr.isTTY || performance.now() < this.#nextProgress) return
    this.#nextProgress = performance.now() + 100
    this.#showsProgress = true
    process.stderr.write(`\r\u001B[K${label} ${done}/${total}`)
  }

  /** Erase the line of progress. */
  clearProgress(): void {
    if (this.#showsProgress) process.stderr.write('\r\u001B[K')
    this.#showsProgress = false
  }
}
