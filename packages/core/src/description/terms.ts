import {cached} from '../index.js'
import {foldCase, letters, script} from '../languages/index.js'

/** Words that agree in this many letters are taken for forms of one, which spares a stemmer. */
const stemLength = 5

/** A Chinese or Japanese character, a version, a word, or a sign that shapes a sentence. */
const token = new RegExp(
  String.raw`[${letters.ideographic}]|v?\d+(?:\.\d+)+|[^\P{L}${letters.ideographic}][^\s\p{P}\p{S}${letters.ideographic}]*(?:['’]\p{Ll}{1,2}(?!\p{L}))?|\d+|[,:;?!("“，：？！]`,
  'gu'
)

/** Split a text into words and signs, in lower case. */
export function tokensOf(text: string): string[] {
  return foldCase(text).replaceAll('’', "'").match(token) ?? []
}

/** Get what a token shares with its other forms, if it is a word; with no spaces to go by, a pair of characters is one. */
export function stemAt(tokens: string[], index: number): string | undefined {
  const word = tokens[index]!
  if (word.length > 1 || !script.ideographic.test(word)) return stemOf(word)
  const next = tokens[index + 1] ?? ''
  return script.ideographic.test(next) ? word + next : undefined
}

const stemOf = cached((word: string) => {
  if (word.length === 1) return /[\p{L}\d]/u.test(word) ? word : undefined
  if (/^v?\d/.test(word)) return word.replace('v', '')
  // Korean joins its particles to the word.
  if (script.hangul.test(word)) return word.slice(0, 2)
  return word.replace(/(?<=.{3})(?:'s|ing|e[sd]?|s)$/, '').slice(0, stemLength)
}, 20_000)
