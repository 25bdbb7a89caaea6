import {script, type Lexicon} from '../../languages/index.js'

/** Punctuation that may end a sentence, with what stands around it. */
export interface Stop {
  /** The punctuation itself. */
  marks: string
  /** The closing quotes and brackets after it. */
  closers: string
  /** The word that it is attached to. */
  word: string
  /** The sentence before that word, or its last few words. */
  before: string
  /** Whether white space follows. */
  spaced: boolean
  /** The start of the text after the white space. */
  after: string
  /** The first word of `after`, past opening quotes and brackets. */
  next: string
}

/** What the rules know about the language. */
export interface Grammar extends Lexicon {
  language: string
  /** The user's abbreviations. */
  custom: ReadonlySet<string>
}

/** A rule says whether a stop ends its sentence, or leaves that to the next rule. */
type Rule = (stop: Stop, grammar: Grammar) => boolean | undefined

const rules: Rule[] = [
  clauseGoesOn,
  unspacedScript,
  insideWord,
  scriptOwnStop,
  quotationGoesOn,
  speakerFollows,
  loneDot,
  ellipsis,
  exclamation,
  leadingAbbreviation,
  numberAbbreviation,
  ordinal,
  initial,
  trailingAbbreviation,
  unknownAbbreviation
]

/** Tell whether a stop ends its sentence. */
export function endsSentence(stop: Stop, grammar: Grammar): boolean {
  for (const rule of rules) {
    const verdict = rule(stop, grammar)
    if (verdict !== undefined) return verdict
  }

  return true
}

function clauseGoesOn({after}: Stop) {
  return /^(?:[,;，、]|[:&]\s|(?:-\s|(?:--|[–—])\s?)\p{Ll})/u.test(after)
    ? false
    : undefined
}

/** These stops need no space after them. */
function unspacedScript({marks, word, closers, after, spaced}: Stop) {
  // In Japanese, a particle ties a question to its sentence, and a narrow mark with no space after it only casts doubt on a word.
  if (
    /^[!?！？]+$/.test(marks) &&
    !spaced &&
    (/^(?:と[いかは言思]|って)/.test(after) ||
      (marks === '?' &&
        script.kana.test(word.slice(-1)) &&
        /^[ァ-ヺ]/.test(after)))
  )
    return false
  if (marks === '．') return !(/\d$|[０-９Ａ-ｚ]$/.test(word) && !spaced)

  if (
    /[。｡！？।॥።፧။។]/.test(marks) ||
    (/^[!?]+$/.test(marks) && script.ideographic.test(word.slice(-1)))
  ) {
    // In 「…。」と言った the particle ties the quotation to its verb.
    return !(closers && /^\p{sc=Hira}/u.test(after))
  }

  return undefined
}

/** As in `Chart.js`, `4.4.1` and URLs. */
function insideWord({spaced}: Stop) {
  return spaced ? undefined : false
}

/** Greek asks with `;`, and Armenian ends with `:` and pauses with `.`. */
function scriptOwnStop({marks, word}: Stop) {
  if (marks === ';') return /\p{sc=Grek}{2}\p{M}*$/u.test(word.normalize())
  if (/\p{sc=Armn}$/u.test(word)) return marks !== '.'
  return marks === ':' ? false : undefined
}

/** As in `"Stop!" she said` and `(sic!) and`. */
function quotationGoesOn({closers, after}: Stop) {
  return /["'”’»)\]]/.test(closers) && /^\p{Ll}/u.test(after)
    ? false
    : undefined
}

/** As in `"Is it ripe?" Mara asked.` */
function speakerFollows({marks, closers, after}: Stop, {speechVerbs}: Grammar) {
  if (marks === '.' || !/["'”’»“]/.test(closers)) return undefined
  const verb =
    /^(?:\p{Lu}[\p{L}.]* ){1,3}(\p{Ll}+)(?: \p{Ll}+){0,2}[.,;]/u.exec(
      after
    )?.[1]
  return verb && speechVerbs.has(verb) ? false : undefined
}

/** As in `the . and .. parts`. */
function loneDot({marks, word, before, next}: Stop, {openers}: Grammar) {
  const isWord =
    word === '' &&
    /^\.\.?$/.test(marks) &&
    openers.has(lastWord(before).toLowerCase())
  return isWord && isLower(next) ? false : undefined
}

function ellipsis({marks, next, closers}: Stop) {
  if (!/^(?:\. ?\.|…)[. …]*$/.test(marks)) return undefined
  if (closers.startsWith(']')) return false
  const dots = marks.replaceAll(' ', '').replaceAll('…', '...').length
  return (
    isCapitalized(next) && (dots > 3 || (next !== 'I' && !marks.includes(' ')))
  )
}

/** A name may hold its own mark, as `Jeopardy!` does. */
function exclamation({marks, word, before, after}: Stop) {
  if (marks === '.') return undefined
  if (word === '' && /[([]$/.test(before)) return false
  const inName = /^\p{Lu}\p{Ll}/u.test(word)
  return !(marks === '!' && inName && /^[\p{Ll}\d]/u.test(after))
}

function leadingAbbreviation({word, before, next}: Stop, grammar: Grammar) {
  const key = word.toLowerCase()
  if (grammar.custom.has(key)) return false
  if (!grammar.leading.has(key)) return undefined
  // `5 ms.` is a unit, and `MS.` or `the rep. It` is no title.
  if (/\d\s$/.test(before) && /^(?:ms|ft|mm)$/.test(word)) return !isLower(next)
  const doubtful = /^\p{Lu}+$|^(?:rep|gen|col|rev|ms|sr|fr|ft|v|ex)$/u.test(
    word
  )
  return doubtful && opensSentence(next, grammar)
}

function numberAbbreviation({word, next}: Stop, {beforeNumber}: Grammar) {
  const numbered = /^(?:\d|[IVX]{2,}$)/.test(next)
  return numbered && beforeNumber.has(word.toLowerCase()) ? false : undefined
}

function ordinal({word, before, next}: Stop, grammar: Grammar) {
  const {ordinals} = grammar
  if (!ordinals || !/^(?:\d{1,3}|[IVX]+)$/.test(word)) return undefined

  return !(
    /^[\p{Ll}\d]/u.test(next) ||
    (ordinals.beforeNames && !opensSentence(next, grammar)) ||
    ordinals.after.has(next.toLowerCase()) ||
    ordinals.before.has(lastWord(before).toLowerCase())
  )
}

/** One letter, or several with stops between them, as in `U.S.` and `a.m.`. */
function initial({word, before, next, after}: Stop, grammar: Grammar) {
  const letters = /^(?:\p{L}\p{M}*(?:\p{L}\p{M}*)?\.-?)*\p{L}\p{M}*$/u
  if (!letters.test(word)) return undefined
  // A Korean or Chinese character is a word by itself.
  if (script.wide.test(word)) return true
  if (/^\p{L}\./u.test(after)) return false

  // As in `solve for x. Then`, but for the `c.` of dates.
  if (grammar.lettersAreNames && /^[abd-z]$/.test(word))
    return isCapitalized(next)

  if (/^\p{Lu}$/u.test(word) && isLabelled(word, before, grammar))
    return isCapitalized(next)

  // Before a title, a time of day ends its sentence, unless no clause came before it.
  if (/^[ap]\.m$/i.test(word) && isTitle(next, grammar)) {
    return before.trim().split(/\s+/).length > 2
  }

  return before !== '' || word.length > 1 ? opensSentence(next, grammar) : false
}

function trailingAbbreviation({word, next, after}: Stop, grammar: Grammar) {
  if (!grammar.trailing.has(word.toLowerCase())) return undefined
  if (grammar.closing.has(word.toLowerCase()))
    return /^["“]?\p{Lu}/u.test(after)
  return opensSentence(next, grammar)
}

/** Where lower case follows, a short word is an abbreviation if it has no vowel or a capital in mid-sentence. */
function unknownAbbreviation(
  {word, before, next, after}: Stop,
  {openers}: Grammar
) {
  if (!isLower(next)) return undefined
  if (/^[b-df-hj-np-tv-xzбвгджзклмнпрстфхцчшщ]{2,4}$/.test(word)) return false

  // A name such as `npm` or `iOS` opens a sentence in lower case, and so does a careless `it`.
  const goesOn =
    /^(?=\p{Ll}*[aeiouy])\p{Ll}+[ ,.]/u.test(after) &&
    !/^(?:is|has|can) /.test(after.slice(next.length + 1)) &&
    (!openers.has(next) || /^(?:of|in|on|at|to|for|and|is|was|has)$/.test(next))
  return goesOn && before !== '' && /^\p{Lu}\p{Ll}{1,5}$/u.test(word)
    ? false
    : undefined
}

/** As in `vitamin D`; after a preposition, only the programming languages C and R. */
function isLabelled(
  letter: string,
  before: string,
  {lettered, openers}: Grammar
): boolean {
  const label = lastWord(before).toLowerCase()
  return lettered.has(label) && (!openers.has(label) || /[CR]/.test(letter))
}

function opensSentence(word: string, {openers}: Grammar): boolean {
  return isCapitalized(word) && openers.has(word.toLowerCase())
}

function isTitle(word: string, {leading}: Grammar): boolean {
  return /^\p{Lu}\p{Ll}/u.test(word) && leading.has(word.toLowerCase())
}

function isCapitalized(word: string): boolean {
  return /^[\p{Lu}\p{Lo}]/u.test(word)
}

function isLower(word: string): boolean {
  return /^\p{Ll}/u.test(word)
}

function lastWord(text: string): string {
  return text.trim().split(/\s+/).at(-1)!
}
