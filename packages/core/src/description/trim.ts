import {rangeOf, type Range} from '../index.js'
import {cuesOf, substanceOf, type CuePatterns} from '../languages/index.js'
import {edit, slice, type Block} from '../prose/index.js'
import {capitalize, isOpen, lacksMainClause, withStop} from './finish.js'
import {wordsOf} from './stands-alone.js'

/** The bounds of a description's length. */
export interface Bounds {
  minChars: number
  maxChars: number
}

/** A sentence with this share of the least length is long enough, where nothing longer does as well. */
export const nearlyLong = 0.8

/** The cue that finds where a sentence may be cut. */
type Cut = 'adjunct' | 'bareClause' | 'clause'

/** A phrase goes only from a sentence that has said this much before it. */
const beforeAdjunct = 75

/** Words in brackets, or between two dashes. */
const aside =
  / \([^()]*\)|（[^（）]*）|(?: ?— ?| [–-]{1,2} )[^—–]{3,120}?(?: ?—(?= ?\S)| [–-]{1,2}(?= ))/g

/** Where a trailing clause may begin: at a strong sign, at a comma, or at any word. */
const joint =
  /(?<strong>\s?[;:] |[；：]| ?(?:—|--) ?| [–-] )|(?<comma>, |[，、])| /g

/** Shorten a sentence by its asides or by clauses that it can do without, where what remains is true and whole. */
export function trim(sentence: Block, bounds: Bounds): Block | undefined {
  const fits = ({text}: Block) => text.length <= bounds.maxChars
  let rest = sentence

  for (let range; !fits(rest) && (range = longestAside(rest));) {
    const needsSpace =
      /\p{L}/u.test(rest.text[range.end] ?? '') &&
      rest.text.includes(' ') &&
      rest.text[range.start] !== '（'
    rest = edit(rest, [{...range, value: needsSpace ? ' ' : ''}])
  }

  if (fits(rest)) return rest
  const plain = withoutSlightWords(rest) ?? rest
  const shorter = [
    plain,
    withoutInsertion(plain),
    withoutPreamble(plain)
  ].flatMap((each) => each ?? [])
  const cut = (kind: Cut) =>
    [sentence, ...shorter].reduce<Block | undefined>(
      (found, each) => found ?? withoutTail(each, bounds, kind),
      undefined
    )

  // A cut at punctuation is safer than a later one between two words.
  return (
    shorter.find(fits) ??
    cut('clause') ??
    cut('bareClause') ??
    shorter.map((each) => withFewerMembers(each, bounds)).find(Boolean) ??
    cut('adjunct')
  )
}

function longestAside(sentence: Block): Range | undefined {
  const {qualifier} = cuesOf(sentence.language)

  return Array.from(wordsOf(sentence).matchAll(aside))
    .filter(([text]) => !qualifier.test(text))
    .map(rangeOf)
    .sort((a, b) => b.end - b.start - (a.end - a.start))[0]
}

/** Drop a clause between commas after which the main one goes on, as in `The firm, which is old, has failed`. */
function withoutInsertion(sentence: Block): Block | undefined {
  const {conjunction, resumption} = cuesOf(sentence.language)
  const text = wordsOf(sentence)
  const found = [...text.matchAll(/, ([^,]+)(?=, (.*))/g)].find(([, , after]) =>
    resumption.test(after!)
  )
  if (!found || !isBalanced(found[0]) || conjunction.test(found[1]!)) return

  // The comma stays where it also closes an earlier insertion.
  const {start, end} = rangeOf(found)
  const head = slice(sentence, 0, start)
  if (
    !lacksMainClause(head) ||
    cuesOf(head.language).subordinate.test(head.text) ||
    cuesOf(head.language).negation.test(found[1]!)
  )
    return
  return edit(sentence, [
    {
      start,
      end: /, (?:an?|the|which|who) /.test(head.text) ? end : end + 1,
      value: ''
    }
  ])
}

/** Drop words such as `really`, which a sentence means the same without. */
function withoutSlightWords(sentence: Block): Block | undefined {
  const found = [
    ...wordsOf(sentence).matchAll(cuesOf(sentence.language).slight)
  ]
  return found.length > 0
    ? edit(
        sentence,
        found.map((each) => ({...rangeOf(each), value: ''}))
      )
    : undefined
}

/** Drop words that only set the scene, as in `After a year of work, we release it`. */
function withoutPreamble(sentence: Block): Block | undefined {
  const preamble = cuesOf(sentence.language).preamble.exec(
    wordsOf(sentence)
  )?.[0]
  return preamble && isBalanced(preamble)
    ? capitalize(slice(sentence, preamble.length))
    : undefined
}

/** Drop the members of a series before its last, as `b` of `a, b, and c`; the first stays, so that it is still one. */
function withFewerMembers(
  sentence: Block,
  {maxChars}: Bounds
): Block | undefined {
  const {conjunction, relative, subject, subordinate} = cuesOf(
    sentence.language
  )
  let rest = sentence

  while (rest.text.length > maxChars) {
    const text = wordsOf(rest)
    const found = [...text.matchAll(/, ([^,:;]+)(?=, (.*))/g)].findLast(
      ([, , after]) =>
        conjunction.test(after!) && !subject.test(after!.replace(/^\S+ /, ''))
    )
    if (
      !found ||
      [conjunction, relative, subject, subordinate].some((cue) =>
        cue.test(`${found[1]},`)
      )
    )
      return
    const head = slice(rest, 0, found.index)
    if (
      !isBalanced(found[0]) ||
      !isBalanced(head.text) ||
      (lacksMainClause(head) && !head.text.includes(': '))
    )
      return
    rest = edit(rest, [{...rangeOf(found), value: ''}])
  }

  return rest
}

function withoutTail(
  sentence: Block,
  {maxChars, minChars}: Bounds,
  kind: Cut
): Block | undefined {
  const cues = cuesOf(sentence.language)
  const text = wordsOf(sentence)
  const cuts = [...text.slice(0, maxChars + 3).matchAll(joint)].filter(
    ({0: sign, index}) =>
      index < maxChars && (sign !== ' ') === (kind === 'clause')
  )

  for (const cut of cuts.reverse()) {
    const head = text.slice(0, cut.index)
    const tail = text.slice(cut.index + cut[0].length)
    const {strong} = cut.groups!
    if (
      substanceOf(head) <
      (kind === 'adjunct'
        ? Math.max(minChars, beforeAdjunct)
        : strong
          ? nearlyLong * minChars
          : minChars)
    )
      return
    if (!(strong ?? cues[kind].test(tail))) continue
    if (
      kind === 'adjunct' &&
      cues.governor.test(lastClause(head).split(' ').slice(-9).join(' '))
    )
      continue
    // Without its last member, a series has no `and`.
    if (
      !strong &&
      (kind === 'adjunct' || endsSeries(tail, cues)) &&
      endsInSeries(head, cues)
    )
      continue

    if (cues.series.test(`${lastClause(head)}${cut[0]}${tail.split(' ')[0]}`))
      continue

    const body = slice(sentence, 0, cut.index)
    // `not …, because` and `…, unless` change their sense with the cut.
    const isQualified =
      cues.condition.test(tail) ||
      (!strong &&
        !cues.relative.test(tail) &&
        (cues.conjunction.test(tail) ? cues.negation : cues.qualifier).test(
          lastClause(head)
        ))
    if (
      isBalanced(head) &&
      !isQualified &&
      !lacksMainClause(body, tail) &&
      !isOpen(body) &&
      !/[,;，]$/.test(head)
    )
      return withStop(body)
  }

  return undefined
}

function endsInSeries(
  head: string,
  {conjunction, relative, subordinate}: CuePatterns
): boolean {
  const parts = head
    .split(', ')
    .slice(subordinate.test(head) || /^\S+,/.test(head) ? 1 : 0)
  return (
    parts.length > 1 &&
    !parts
      .at(-1)!
      .split(' ')
      .some((word) => conjunction.test(word)) &&
    !relative.test(parts.at(-1)!)
  )
}

function endsSeries(
  tail: string,
  {conjunction, relative}: CuePatterns
): boolean {
  return (
    conjunction.test(tail) ||
    (!relative.test(tail) &&
      tail.split(' ', 6).some((word) => conjunction.test(word)))
  )
}

function lastClause(text: string): string {
  return text.split(/[,;:] /).at(-1)!
}

function isBalanced(text: string): boolean {
  const count = (signs: RegExp) => text.match(signs)?.length ?? 0
  return count(/[([（“「«]/g) === count(/[)\]）”」»]/g) && count(/"/g) % 2 === 0
}
