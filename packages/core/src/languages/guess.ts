import {wordList} from '../index.js'
import {languages} from './all.js'
import {letters, script} from './scripts.js'

const sampleSize = 400

/** A language that leads by this many of its words is not overtaken. */
const clearLead = 3

/** A script tells its language where it makes up this share of a text, whose terms may be in Latin letters. */
const leastShare = 0.1

const word = new RegExp(`[${letters.latin}]+`, 'g')

const notLatin = new RegExp(`[\\u0400-\\u1DFF${letters.wide}]`, 'g')

let tagsByWord: Map<string, string[]> | undefined

/** Guess the language of a sentence or two from its script and commonest words, if they tell; `least` is how many of its own words must. */
export function guessLanguage(text: string, least = 1): string | undefined {
  const head = text.slice(0, sampleSize)
  const sample = script.combining.test(head) ? head.normalize() : head
  return byScript(sample) ?? byWords(sample.toLowerCase(), least)
}

function byScript(sample: string): string | undefined {
  const own = sample.match(notLatin) ?? []
  if (own.length <= leastShare * sample.length) return
  return languages.find((each) => each.script?.test(sample))?.tag
}

function byWords(sample: string, least: number): string | undefined {
  tagsByWord ??= indexWords()
  const scores = new Map<string, number>()
  word.lastIndex = 0

  for (let match; (match = word.exec(sample));) {
    const tags = tagsByWord.get(match[0])

    for (const tag of tags ?? []) {
      // A word that several languages have says less.
      const score = (scores.get(tag) ?? 0) + 1 / tags!.length
      if (score >= clearLead) return tag
      scores.set(tag, score)
    }
  }

  const best = Math.max(least, ...scores.values())
  return languages.find(({tag}) => scores.get(tag) === best)?.tag
}

function indexWords(): Map<string, string[]> {
  const index = new Map<string, string[]>()

  for (const {commonWords = '', tag} of languages) {
    for (const each of wordList(commonWords))
      index.set(each, [...(index.get(each) ?? []), tag])
  }

  return index
}
