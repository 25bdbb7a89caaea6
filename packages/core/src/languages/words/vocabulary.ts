import {detached} from '../../index.js'
import {foldCase, languageNamed, script} from '../index.js'
import {wordsOf} from './words-of.js'
import {withSpaces} from './tokens.js'

/** A word as it is written, with what it counts as. */
export interface Spelling {
  written: string
  folded: string
  /** The number of its stem, or -1 for a stop word or a bare number. */
  term: number
  /** Whether a hyphen joins it to the word before. */
  isJoined?: boolean
}

/** A word, which may be a name such as `C++`, `C#`, `.NET` or `Node.js`; or else a sign that ends a phrase. */
const token =
  /((?:(?<!\S)\.(?=[A-Z]))?[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*(?:['’.][\p{L}\p{N}]+)*(?:\+\+|#(?!\w))?)|[^\s-]|(?<=\s)-/gu

/** Numbers the stems of one language, and remembers each spelling that it has seen. */
export class Vocabulary {
  readonly stems: string[] = []
  readonly #numbers = new Map<string, number>()
  readonly #spellings = new Map<string, Spelling>()
  readonly #language: string
  readonly #particles: RegExp | undefined
  readonly #words

  constructor(language: string) {
    this.#language = language
    this.#words = wordsOf(language)
    this.#particles = languageNamed(language)?.particles
  }

  /** Split a text into its words, with `undefined` wherever a sign ends a phrase. */
  split(text: string): Array<Spelling | undefined> {
    const spellings: Array<Spelling | undefined> = []

    const plain = text.includes('://')
      ? text.replaceAll(/\w+:\/\/[!-~]+/g, '|')
      : text
    const spaced = script.unspaced.test(plain) ? withSpaces(plain) : plain
    token.lastIndex = 0

    for (let match; (match = token.exec(spaced));) {
      const word = match[1] === undefined ? undefined : this.#spell(match[1])
      spellings.push(
        word && spellings.at(-1) && spaced[match.index - 1] === '-'
          ? {...word, isJoined: true}
          : word
      )
    }

    return spellings
  }

  #spell(word: string): Spelling {
    const known = this.#spellings.get(word)
    if (known) return known

    const whole = detached(word)
    const own = this.#particles ? whole.replace(this.#particles, '') : whole
    const folded = this.#words.withoutClitic(
      foldCase(own.normalize(), this.#language).replaceAll('’', "'")
    )
    const written =
      /['’]/.test(own) && !folded.includes("'")
        ? this.#words.withoutClitic(own.replaceAll('’', "'"))
        : own
    const spelling = {
      written,
      folded,
      term: this.#isSlight(written, folded) ? -1 : this.#numberOf(folded)
    }
    this.#spellings.set(whole, spelling)
    return spelling
  }

  /** Capitals tell `IT` and `R` from `it` and a stray letter. */
  #isSlight(written: string, folded: string): boolean {
    if (
      /^[A-Z]{2}$|^[CR]$/.test(written) &&
      !/^(?:OK|IF|IS|OF|TO|IN|ON|NO|DO|BE|AN|AS|AT|BY|OR|WE)$/.test(written)
    )
      return false
    return (
      folded.length < 2 ||
      folded.length > 40 ||
      !/\p{L}/u.test(folded) ||
      this.#words.isStopWord(folded)
    )
  }

  #numberOf(folded: string): number {
    const stem = /^[\p{L}\p{M}]{4,}$/u.test(folded)
      ? this.#words.stem(folded)
      : folded
    let number = this.#numbers.get(stem)
    if (number === undefined)
      this.#numbers.set(stem, (number = this.stems.push(stem) - 1))
    return number
  }
}
