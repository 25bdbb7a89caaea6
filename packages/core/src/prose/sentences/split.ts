import {aString, primaryLanguage, type Range} from '../../index.js'
import {guessLanguage, lexiconOf} from '../../languages/index.js'
import {within} from '../blocks/rich-text.js'
import {resolveOptions, type Options} from '../options.js'
import {enclosureEnd, opener} from './enclosures.js'
import {listMarkerAt} from './list-markers.js'
import {endsSentence, type Grammar, type Stop} from './rules.js'

/** The options of the sentence splitter. */
export type SplitOptions = Pick<Options, 'abbreviations' | 'language'>

/** A sentence, with its offsets in the text. */
export interface Sentence extends Range {
  text: string
}

const stopSigns = '.!?…‼⁇⁈⁉。｡．！？؟۔।॥።፧။។։\u037E'

/** A stop, the opener of an enclosure, or a blank line. */
const signal = new RegExp(
  `(\\.(?: \\.){2,3}(?!\\w)|[${stopSigns}]+|(?<=[\u0300-\u03FF\u1F00-\u1FFF]);|(?<=[\u0531-\u0587]):)` +
    `|(${opener})|(?:\\r\\n?(?!\\n)|\\n)[ \\t]*[\\r\\n]|\u2029`,
  'g'
)

/** A run of emoji, with their joiners and modifiers. */
const emoji = String.raw`(?:[\u2600-\u27BF\u2B50]|\u200D|\uFE0F|[\uD83C-\uD83E][\uDC00-\uDFFF]){1,12}`

/** Quotes and brackets, citations and faces belong to the sentence before them. */
const closers = new RegExp(
  `(?:${[
    `["'”’»›)\\]）」』》*_]|[“‘«](?!\\S)|\\s»(?!\\S)`,
    String.raw` ?\[(?:\d{1,3}|…|\.{3})\]|[⁰¹²³⁴-⁹]`,
    String.raw` [:;]-?[()DP](?!\S)| ?${emoji}(?!\S)`
  ].join('|')}){0,8}`,
  'y'
)

const space = /\s*/y
const wordSign = /[^\s"“‘„«([{¿¡*_/—–]/

/** How much of the text around a stop the rules see. */
const context = 40

/** The end of a text whose last sentence is complete. */
const closingStop = new RegExp(
  `[${stopSigns}]["'”’“»›)\\]）」』》*_\\s⁰¹²³⁴-⁹]{0,8}(?:\\[\\d+\\]|${emoji})?$`
)

const grammars = new Map<string, Grammar>()

/** Split a text into sentences. */
export function splitSentences(
  text: string,
  options?: SplitOptions | null
): string[] {
  return Array.from(iterateSentences(text, options), (each) => each.text)
}

/** Find the sentences of a text one by one, with their offsets. */
export function* iterateSentences(
  text: string,
  options?: SplitOptions | null
): Generator<Sentence> {
  aString(text, 'text')
  const {language, abbreviations} = resolveOptions(options)

  for (const range of findSentences(
    text,
    grammarOf(language ?? guessLanguage(text), abbreviations)
  )) {
    yield {text: text.slice(range.start, range.end), ...range}
  }
}

/** Gather what the splitter needs to know about a language. */
export function grammarOf(
  tag: string | undefined,
  abbreviations: readonly string[]
): Grammar {
  const language = primaryLanguage(tag) ?? 'en'
  let plain = grammars.get(language)
  if (!plain)
    grammars.set(
      language,
      (plain = {...lexiconOf(language), language, custom: new Set()})
    )
  if (abbreviations.length === 0) return plain

  return {
    ...plain,
    custom: new Set(
      abbreviations.map((word) => word.toLowerCase().replace(/\.$/, ''))
    )
  }
}

/** Tell whether a text ends with a full stop or the like, in any script. */
export function hasClosingStop(text: string): boolean {
  return closingStop.test(text.trimEnd().slice(-context))
}

/** Find the ranges of sentences; the `code` ranges hold no sentence end. */
export function* findSentences(
  text: string,
  grammar: Grammar,
  code: Range[] = []
): Generator<Range> {
  const inCode = within(code)

  for (let start = skipSpace(text, 0); start < text.length;) {
    const end = sentenceEnd(text, start, grammar, inCode)
    yield {start, end: start + text.slice(start, end).trimEnd().length}
    start = skipSpace(text, end)
  }
}

function sentenceEnd(
  text: string,
  start: number,
  grammar: Grammar,
  inCode: (offset: number) => boolean
): number {
  const marker = listMarkerAt(text, start)
  // Searching only up to the next item keeps a list with no stops linear.
  const searched = marker?.next ? text.slice(0, marker.next) : text
  let enclosedUntil = 0
  signal.lastIndex = marker?.end ?? start

  for (let match; (match = signal.exec(searched));) {
    const [, marks, sign] = match
    const {index} = match
    if (!marks && !sign) return index
    if (inCode(index)) {
      // In `a?`. the match runs on from the code into the stop after it.
      signal.lastIndex = index + 1
      continue
    }

    if (sign && index >= enclosedUntil) {
      enclosedUntil = enclosureEnd(text, index, sign) ?? 0
    } else if (marks && index > start) {
      closers.lastIndex = signal.lastIndex
      closers.test(text)
      const end = closers.lastIndex
      if (end <= enclosedUntil && index < enclosedUntil) continue

      const stop = describe(text, start, {start: index, end}, marks)
      // Code is no abbreviation, however short.
      if (inCode(index - 1)) stop.word = 'code'
      if (inCode(skipSpace(text, end))) stop.next = 'Code'
      if (endsSentence(stop, grammar)) return end
    }
  }

  return searched.length
}

function describe(
  text: string,
  sentenceStart: number,
  {start, end}: Range,
  marks: string
): Stop {
  const floor = Math.max(sentenceStart, start - context)
  let wordStart = start
  while (wordStart > floor && wordSign.test(text[wordStart - 1]!)) wordStart--

  const nextStart = skipSpace(text, end)
  const after = text.slice(nextStart, nextStart + context)

  return {
    marks,
    closers: text.slice(start + marks.length, end),
    word: text.slice(wordStart, start),
    before: text.slice(Math.max(sentenceStart, wordStart - context), wordStart),
    spaced: nextStart > end,
    after,
    next: /^["'“‘„«([¿¡]*([\p{L}\p{M}\p{N}]*)/u.exec(after)![1]!
  }
}

function skipSpace(text: string, offset: number): number {
  space.lastIndex = offset
  space.test(text)
  return space.lastIndex
}
