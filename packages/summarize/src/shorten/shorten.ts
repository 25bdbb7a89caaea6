import {rangeOf, type Range} from '@unified-topic/core'
import {edit, type Block, type Edit} from '@unified-topic/core/prose'
import * as phrases from './phrases.js'

/** A way to shorten; `replace` gives nothing to leave a match alone. */
interface Rule {
  pattern: RegExp
  replace(
    match: RegExpExecArray,
    before: string,
    after: string
  ): string | undefined
}

const start = String.raw`(?<![^\s(])`
const end = String.raw`(?![\w'’/-]|\.\w)`

const rules: Rule[] = [
  {
    pattern: new RegExp(
      `^(?:${phrases.openers.join('|')}) (?=[a-z]+\\b)`,
      'gi'
    ),
    replace: dropOpener
  },
  {
    pattern: new RegExp(
      `${start}(?:${[...phrases.wordy.keys()].join('|')})${end}`,
      'gi'
    ),
    replace: simplify
  },
  {
    pattern: new RegExp(
      `${start}(?:([Aa])n? )?(${phrases.fillers.join('|')}) (?=([a-z]+))`,
      'g'
    ),
    replace: dropFiller
  },
  {
    pattern: new RegExp(
      `${start}(${phrases.neverDoubled.join('|')}) \\1(?= )`,
      'gi'
    ),
    replace: undouble
  },
  {
    pattern: new RegExp(
      `${start}(${[...phrases.acronyms.keys()].join('|')}) ([a-z]+?)(s?)${end}`,
      'g'
    ),
    replace: trimAcronym
  }
]

const quotation =
  /"[^"]*(?:"|$)|“[^”]*(?:”|$)|^[^“]*”|(?<!\w)['‘].*?(?:['’](?!\w)|$)|`[^`]*`/g

/** Shorten an English sentence, leaving its negations, numbers, names, quotations and code alone. */
export function shorten(sentence: Block): string {
  // With an odd number of straight quotes, there is no telling what is quoted.
  const unpaired = sentence.text.split('"').length % 2 === 0
  if (unpaired || sentence.role === 'quote') return sentence.text
  let result = sentence

  for (const rule of rules) {
    const {marks, text} = result
    const edits: Edit[] = []
    let fixed: Range[] | undefined

    for (const match of text.matchAll(rule.pattern)) {
      const range = rangeOf(match)
      fixed ??= [
        ...marks.filter(({type}) => type === 'code'),
        ...Array.from(text.matchAll(quotation), rangeOf)
      ]
      if (
        fixed.some((each) => each.start < range.end && range.start < each.end)
      )
        continue

      const value = rule.replace(
        match,
        text.slice(Math.max(0, range.start - 40), range.start),
        text.slice(range.end, range.end + 40)
      )
      if (value !== undefined) edits.push({...range, value})
    }

    result = edit(result, edits)
  }

  return /^[a-z]/.test(sentence.text) ? result.text : capitalize(result.text)
}

/** A name such as `npm` or `iOS` must not get a capital, so only a plain word may come first. */
function dropOpener(_: RegExpExecArray, __: string, after: string) {
  const plain =
    /^(?:an?|the|th(?:is|ese|ere|ey)|it|we|you|he|she|our|many|most|some|all|if|when|in)\b/
  return plain.test(after) ? '' : undefined
}

function simplify([phrase]: RegExpExecArray, before: string, after: string) {
  if (isName(phrase, before)) return undefined
  const previous = lastWord(before)
  const shorter = phrases.wordy.get(phrase.toLowerCase())!

  if (
    phrase.includes(' ') &&
    phrases.bindsPhrase.has(previous) &&
    shorter !== 'many'
  )
    return undefined
  // `a large number of the` does not simplify word for word.
  if (
    /^m/.test(shorter) &&
    /^ (?:the|these|those|them|us|its|their|our|his|her)\b/.test(after)
  )
    return undefined
  if (shorter === 'many' && /^(?:such|quite|too|so)$/.test(previous))
    return undefined
  return shorter === 'can' && / and to /.test(after) ? undefined : shorter
}

function dropFiller(
  [, article, filler, next]: RegExpExecArray,
  before: string
) {
  const previous = lastWord(before)
  if (phrases.negation.test(before) || phrases.negation.test(next!))
    return undefined
  if (phrases.needsAdverb.has(next!) || (before === '' && !article))
    return undefined
  if (/^(?:and|but|or|to|in|on|of|for|with)$/.test(next!)) return undefined
  if (
    !article &&
    (/,\s*$/.test(before) || /^(?:very|really|or|and|from|to)$/.test(previous))
  )
    return undefined
  if (
    !article &&
    filler === 'very' &&
    phrases.beforeAdjectiveVery.has(previous)
  )
    return undefined
  if (!article) return ''

  // Before `h`, `u`, `eu` and `one`, spelling does not tell which article is right.
  if (/^(?:[hux]|eu|one)/.test(next!)) return undefined
  return /^[aeio]/.test(next!) ? `${article}n ` : `${article} `
}

function undouble([both, word]: RegExpExecArray, before: string) {
  if (isName(both, before)) return undefined
  // In `what it refers to to be` the first belongs to the verb.
  return /(?:refer|listen|talk|agree|subscribe)\w* $/.test(before)
    ? undefined
    : word
}

function trimAcronym([, acronym, word, plural]: RegExpExecArray) {
  return phrases.acronyms.get(acronym!) === word
    ? acronym! + plural!
    : undefined
}

/** A capital that does not begin the sentence belongs to a name. */
function isName(words: string, before: string): boolean {
  return /[A-Z]/.test(before === '' ? words.slice(1) : words)
}

function lastWord(text: string): string {
  return /([\w'’]*) ?$/.exec(text)![1]!.toLowerCase()
}

function capitalize(text: string): string {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase())
}
