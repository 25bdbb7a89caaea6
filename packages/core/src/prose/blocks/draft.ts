import {countWhile, rangeOf, type Range} from '../../index.js'
import type {Position} from 'unist'
import {align} from './align.js'
import type {Mark, RichText} from './block.js'
import {edit, type Edit} from './rich-text.js'

const tailSize = 200

interface Run {
  start: number
  value: string
  origin: Range | undefined
  aligned?: (index: number) => Range
}

/** The text of a block while it is being read, with the origin of each run. */
export class Draft {
  text = ''
  /** The end of the text, kept apart since slicing a string that grows copies all of it each time. */
  tail = ''
  marks: Mark[] = []
  unparsed = false
  position: Position | undefined
  /** The part of the source from its first run to its last. */
  origin: Range | undefined
  readonly #runs: Run[] = []
  readonly #source: string | undefined

  constructor(source: string | undefined) {
    this.#source = source
  }

  /** How many runs of text it has. */
  get size(): number {
    return this.#runs.length
  }

  /** Append the value of a node. */
  add(value: string, origin?: Range, position?: Position): void {
    const run: Run = {start: this.text.length, value, origin}
    this.#runs.push(run)
    this.text += value
    this.tail =
      value.length >= tailSize || this.tail === ''
        ? value.slice(-tailSize)
        : (this.tail + value).slice(-tailSize)

    if (origin) {
      this.origin = {start: (this.origin ?? origin).start, end: origin.end}
    }

    if (position) {
      this.position = {
        start: (this.position ?? position).start,
        end: position.end
      }
    }
  }

  /** Drop the spaces that the text ends with. */
  trimEnd(): void {
    if (!/\s$/.test(this.tail)) return
    this.text = this.text.trimEnd()
    this.tail = this.text.slice(-tailSize)
    for (const each of [...this.marks.slice(-8), ...this.#runs.slice(-8)]) {
      each.start = Math.min(each.start, this.text.length)
      if ('end' in each) each.end = Math.min(each.end, this.text.length)
    }
  }

  /** Mark the characters of the last run whose spelling in the source begins with one of `signs`. */
  markEscapes(signs: RegExp): void {
    const run = this.#runs.at(-1)!
    const written = this.#written(run)
    if (written === undefined || written === run.value) return
    if (!signs.test(written)) return

    for (let index = 0; index < run.value.length; index++) {
      const range = this.#locateIn(run, index)!
      const spelling = this.#source!.slice(range.start, range.end)
      if (spelling.length < 2 || !signs.test(spelling[0]!)) continue
      const start = run.start + index
      const end = start + (run.value.codePointAt(index)! > 0xffff ? 2 : 1)
      this.marks.push({type: 'escape', start, end, written: spelling})
    }
  }

  /** Get the finished text. */
  finish(keepWhitespace: boolean): RichText {
    const rich: RichText = {
      text: this.text,
      marks: this.marks,
      locate: (index) => {
        const count = countWhile(this.#runs, (run) => run.start <= index)
        const run = this.#runs[count - 1]
        return run && this.#locateIn(run, index - run.start)
      }
    }

    return keepWhitespace ? this.#restoreIndentation(rich) : rich
  }

  /** Put back the white space that Markdown drops around a line ending. */
  #restoreIndentation(rich: RichText): RichText {
    const edits: Edit[] = []

    for (const match of rich.text.matchAll(/(?<=\S)\r?\n(?=\S)/g)) {
      const range = rangeOf(match)
      const start = rich.locate(range.start - 1)?.end
      const end = rich.locate(range.end)?.start
      const value = start && end && this.#source?.slice(start, end)
      if (value && !value.trim()) edits.push({...range, value})
    }

    return edit(rich, edits)
  }

  #written({origin}: Run): string | undefined {
    return origin && this.#source?.slice(origin.start, origin.end)
  }

  #locateIn(run: Run, index: number): Range | undefined {
    if (!run.origin) return
    run.aligned ??= align(run.value, this.#written(run) ?? run.value)
    const {start, end} = run.aligned(index)
    return {start: run.origin.start + start, end: run.origin.start + end}
  }
}
