import {setImmediate} from 'node:timers/promises'
import {messageOf} from '@unified-topic/core'

const systemErrors: Record<string, string> = {
  EACCES: 'Permission denied',
  EISDIR: 'This is a folder',
  ENOENT: 'No such file or folder',
  ENOSPC: 'No space left on the device',
  ENOTDIR: 'No such file or folder'
}

/** Results are gathered for this many milliseconds, since one write costs as much as one small page. */
const batchTime = 50

/** Controls, the marks that reorder text on a screen, and what Jekyll's parser refuses. */
const unsafe = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu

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
  #nextPause = performance.now() + batchTime
  #showsProgress = false
  #pending = ''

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
  print(text: string): void {
    this.#pending += text + '\n'
  }

  /** Write the results so far, and erase the line of progress. */
  flush(): void {
    if (this.#showsProgress) process.stderr.write('\r\u001B[K')
    this.#showsProgress = false
    if (this.#pending) process.stdout.write(this.#pending)
    this.#pending = ''
  }

  /** Now and then in a long run, show its results and progress, and let a closed pipe be noticed. */
  async pause(label: string, done: number, total: number): Promise<void> {
    if (performance.now() < this.#nextPause) return
    if (this.#pending) this.flush()
    this.progress(label, done, total)

    await (process.stdout.writableNeedDrain
      ? new Promise((resolve) => process.stdout.once('drain', resolve))
      : setImmediate())
    this.#nextPause = performance.now() + batchTime
  }

  /** Say something on standard error. */
  note(message: string): void {
    this.flush()
    process.stderr.write(printable(message) + '\n')
  }

  /** Report a failure, so that the process exits with 1 in the end. */
  fail(message: string): void {
    this.note(message)
    process.exitCode = 1
  }

  /** Report what went wrong with a file. */
  readonly failOn = (file: string, error: unknown): void => {
    const {code = ''} = error as NodeJS.ErrnoException
    this.fail(
      `${file === '-' ? 'standard input' : file}: ${systemErrors[code] ?? messageOf(error)}`
    )
  }

  /** Show how far a long run is, if somebody is watching. */
  progress(label: string, done: number, total: number): void {
    if (!process.stderr.isTTY || performance.now() < this.#nextProgress) return
    this.#nextProgress = performance.now() + 100
    this.#showsProgress = true
    process.stderr.write(`\r\u001B[K${label} ${done}/${total}`)
  }
}
