import {cuesOf} from '../languages/index.js'
import type {Block} from '../prose/index.js'

/** What a sentence needs beside it: the one `before` it, or `another` part of the page. */
export type Need = 'another' | 'before'

/** Find what a sentence needs in order to be understood, if anything. */
export function needOf(sentence: Block): Need | undefined {
  const cues = cuesOf(sentence.language)
  const text = wordsOf(sentence)
  if (cues.pointer.test(text) || /[:：]$/.test(text)) return 'another'
  return cues.connective.test(text) ||
    cues.pronoun.test(text) ||
    cues.reference.test(text)
    ? 'before'
    : undefined
}

/** Get the start of a sentence with its code masked, since `this` and `or` are no words there. */
export function wordsOf({marks, text}: Block): string {
  let masked = text.slice(0, 1000)

  for (const {end, start, type} of marks) {
    if (type === 'code' && end <= masked.length)
      masked =
        masked.slice(0, start) + 'x'.repeat(end - start) + masked.slice(end)
  }

  return masked
}

/** Tell whether a text has a template tag whose words are not known. */
export function hasHole({marks}: Pick<Block, 'marks'>): boolean {
  return marks.some(({type}) => type === 'hole')
}
