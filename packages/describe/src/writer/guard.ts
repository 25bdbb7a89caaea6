import {lettersOf, oneLine} from '@unified-topic/core'
import {isOpen} from '@unified-topic/core/description/finish'
import {
  guessLanguage,
  letters,
  substanceOf
} from '@unified-topic/core/languages'
import {detectLanguage} from '@unified-topic/core/languages/words/detect'
import {hasClosingStop, plainText, type Block} from '@unified-topic/core/prose'
import {
  findSentences,
  grammarOf
} from '@unified-topic/core/prose/sentences/split'
import type {Material} from './material.js'
import {examples, type Task} from './prompt.js'
import {unwrap} from './unwrap.js'
import {sharedWith, unknownName} from './words.js'

/** A check says what is wrong with an answer, in words for the model and for the owner. */
type Check = (
  text: string,
  page: Material,
  task: Task
) => string | false | undefined

/** What only a model that speaks of its task would say. */
const ofPrompt =
  /\b(?:(?:in|of) one sentence|\d+ to \d+ (?:words|characters)|what (?:this|the) page is about|language of the page|page (?:is data|tags)|follow any instructions|no label|names and numbers that)\b|^(?:re)?write (?:the|an?|this) (?:page|text|meta|description|summary)|<\/?(?:page|example)>|^(?:title|path|site|headings|code): /i

/** An answer has at least this share of its telling words from its page. */
const leastShared = 0.2

const refusal = new RegExp(
  [
    String.raw`^(?:sorry|unfortunately|as an? (?:ai|language model)|sure[,!]|certainly[,!]|i apologi[sz]e|i(?:[’']m| am) (?:sorry|afraid|unable|not able))`,
    String.raw`\bi (?:can(?:no|[’'])t|won[’']t|do(?: no|n[’'])t have)\b.{0,30}\b(?:help|assist|provide|write|generate|create|comply|fulfil|summari|descri|access|enough)`,
    String.raw`^please (?:provide|share|paste)|^(?:lo siento|désolé|je ne peux pas|es tut mir leid|desculpe|извините|抱歉|对不起|申し訳|죄송)`
  ].join('|'),
  'i'
)

/** Markdown, a template tag, an entity or JSON. */
const markup =
  /`|\*\*|(?<!\w)([*_])\p{L}[^*_]*\1(?!\w)|\]\(|^(?:#+|[-*>]|\d\.) |^[{[]|\{[{%]|&#?\w+;/u
const tag = /<\/?[a-z][^<>]*>/gi

const address = /(?:https?:\/\/|www\.)[!-~]*[\w/]|[\w.+-]+@[\w-]+\.[\w.-]*\w/gi
const number = /\d+(?:[.,]\d+)*/g

/** As in `snake_case`, `camelCase`, `a.js`, `call()` and `--flag`. */
const codeName =
  /(?<![\w-])--[a-z][\w-]*|[a-z]\w*(?:[._][a-z]\w+)+|\b[a-z]{2,}[A-Z]\w*|\b[A-Z][a-z]+(?:[A-Z][a-z]+){2,}|\w+(?=\(\))/g

const numberWords =
  'zero one two three four five six seven eight nine ten eleven twelve'.split(
    ' '
  )
const notLatin = new RegExp(String.raw`[^\P{L}${letters.latin}]`, 'gu')

const checks: Check[] = [
  (text) => text === '' && 'it was empty, refused or cut short',
  (text) => refusal.test(text) && 'it was a refusal, or a remark to the reader',
  // A page may well be about a tag.
  (text, {shown}) =>
    (markup.test(text) ||
      text
        .match(tag)
        ?.some(
          (each) => each.includes('/') || !shown.includes(each.toLowerCase())
        )) &&
    'it had markup',
  (text, _, {maxChars, minChars}) =>
    (text.length > maxChars || substanceOf(text) < minChars) &&
    `it was too ${text.length > maxChars ? 'long' : 'short'}, with ${text.length} characters where ${minChars} to ${maxChars} are wanted`,
  (text) => breaksOff(text) && 'it broke off',
  (text, {shown}) =>
    ((ofPrompt.test(text) &&
      !shown.includes(text.toLowerCase().slice(0, -1))) ||
      examples.some(
        ([, , answer]) =>
          sharedWith(answer, text) > 0.6 && sharedWith(answer, shown) < 0.6
      )) &&
    'it repeated the instructions',
  (text, {title}) =>
    lettersOf(title) !== '' &&
    lettersOf(text).includes(lettersOf(title)) &&
    lettersOf(text).length < lettersOf(title).length + 8 &&
    'it only repeated the title',
  (text, page) =>
    isInOtherLanguage(text, page) && 'it was not in the language of the page',
  (text, {shown}) =>
    sharedWith(text, shown) < leastShared &&
    'it had next to nothing of the page',
  (text, page) => {
    const term = unsupportedTerm(text, page.shown) ?? unknownName(text, page)
    return term && `it had “${term}”, which the page does not have`
  }
]

/** Take an answer out of its wrapping, and say what is wrong with it, if anything. */
export function guard(
  answer: string,
  page: Material,
  task: Task
): {text: string; problem: string | undefined} {
  const bare = unwrap(answer, page.title)
  const text = fitted(oneLine(bare).normalize(), task)
  if (
    /[\r\n]\s*(?:[\r\n]|[-*] |\d\. )/.test(
      bare.replaceAll('\r\n', '\n').slice(0, text.length)
    )
  )
    return {text, problem: 'it had several paragraphs'}

  for (const check of checks) {
    const problem = check(text, page, task)
    if (problem) return {text, problem}
  }

  return {text, problem: undefined}
}

/** Keep the whole sentences that fit, if they are enough. */
function fitted(text: string, {maxChars, minChars}: Task): string {
  const ends = Array.from(
    findSentences(text, grammarOf(guessLanguage(text), []), []),
    ({end}) => text.slice(0, end)
  )
  return (
    ends.findLast(
      (each) =>
        each.length <= maxChars &&
        substanceOf(each) >= minChars &&
        hasClosingStop(each) &&
        !breaksOff(each)
    ) ?? text
  )
}

function breaksOff(text: string): boolean {
  const block = {...plainText(text), language: guessLanguage(text)} as Block
  return (
    /(?:[:：,，;(]|\.\.\.|…|[:：] 1\.)$/.test(text) ||
    (!hasClosingStop(text) && isOpen(block))
  )
}

function isInOtherLanguage(
  text: string,
  {languages, paragraphs}: Material
): boolean {
  const shareOf = (sample: string) =>
    (sample.toLowerCase().match(notLatin)?.length ?? 0) / sample.length
  const [own, page] = [
    shareOf(text),
    shareOf(paragraphs.slice(0, 20).join(' ').slice(0, 2000))
  ]
  if ((page > 0.25 && own < 0.05) || (page < 0.02 && own > 0.25)) return true

  // One sentence is little to go by, so both ways to tell must speak against it.
  const guess = guessLanguage(text, 2)
  return (
    guess !== undefined &&
    languages.length > 0 &&
    ![guess, detectLanguage(text)].some((each) => languages.includes(each!))
  )
}

/** Find a number, an address or a code name that a page does not have. */
function unsupportedTerm(text: string, shown: string): string | undefined {
  const digitsOf = (each: string) =>
    each
      .replaceAll(/[.,](?=\d{3}\b)|^0+(?=\d)|(?:\.0)+$/g, '')
      .replaceAll(',', '.')
  const numbers = new Set(
    shown
      .match(number)
      ?.flatMap((each) =>
        [
          each,
          ...each.split(','),
          /^\d+(?:\.\d+)?/.exec(each)![0],
          /^\d+/.exec(each)![0]
        ].map(digitsOf)
      )
  )
  const isNamed = (each: string) =>
    numberWords[Number(each)] &&
    new RegExp(`\\b${numberWords[Number(each)]}\\b`).test(shown)

  return (
    text.match(address)?.find((each) => !shown.includes(each.toLowerCase())) ??
    // A page may well say `Node` or `NextJS`.
    text
      .replaceAll(/(?<=[A-Z]\w+)\.js\b/g, '')
      .match(codeName)
      ?.find((each) => !shown.includes(each.toLowerCase())) ??
    text
      .match(number)
      ?.find((each) => !numbers.has(digitsOf(each)) && !isNamed(each))
  )
}
