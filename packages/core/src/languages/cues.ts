import {anyOf} from '../index.js'
import {languages} from './all.js'
import type {Cues, Language} from './language.js'
import {languageNamed} from './lexicon.js'
import {letters} from './scripts.js'

/** The patterns of one language's cues. */
export type CuePatterns = Record<keyof Cues, RegExp>

// `\b` knows only ASCII, and the flag `u` makes these slow to compile.
const letter = `[\\w${letters.latin}а-яё${letters.hangul}]`

const cache = new Map<Language, CuePatterns>()

/** Get the cues of a language; one that has no file gets the default's, which rarely match. */
export function cuesOf(tag: string | undefined): CuePatterns {
  const language = languageNamed(tag) ?? languages[0]!
  let patterns = cache.get(language)
  if (!patterns) cache.set(language, (patterns = compile(language)))
  return patterns
}

function compile({cues = {}, unspaced}: Language): CuePatterns {
  const [before, after] = unspaced
    ? ['', '']
    : [`(?<!${letter}|[/.-])`, `(?!${letter}|-)`]
  const pattern = (kind: keyof Cues, prefix = before, suffix = after) =>
    anyOf(prefix, cues[kind] ?? ['(?!)'], suffix)
  const first = '^["“„«¿¡(]?'

  return {
    connective: pattern('connective', first),
    filler: pattern('filler', '^', ',? '),
    pronoun: pattern('pronoun', first),
    reference: pattern('reference'),
    pointer: pattern('pointer'),
    dangling: pattern('dangling', before, '$'),

    summary: anyOf(
      '^',
      ['tl[;:/]? ?dr', ...(cues.summary ?? [])],
      '(?: ?[:：—–-]\\s*|\\W*$)'
    ),
    addition: pattern('addition', '^'),
    conjunction: pattern('conjunction', '^'),
    frame: pattern('frame', '^', ''),
    statement: pattern('statement', '^'),
    fragment: pattern('fragment', '^'),
    qualifier: pattern('qualifier'),
    subordinate: pattern('subordinate', first)
  }
}
