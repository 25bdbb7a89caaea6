import {rangeOf, type Range} from '@unified-topic/common'
import {cuesOf} from '@unified-topic/languages'
import {edit, slice, type Block} from '@unified-topic/prose'
import {isOpen, lacksMainClause, withStop} from './finish.js'
import {wordsOf} from './stands-alone.js'

/** Words in brackets, or between two dashes. */
const aside =
  / \([^()]*\)|（[^（）]*）|(?: ?— ?| [–-]{1,2} )[^—–]{3,120}?(?: ?—(?= ?\S)| [–-]{1,2}(?= ))/g

/** Where a trailing clause may begin: at a strong sign, at a comma, or at any word. */
const joint = /(?<strong>[;:] |[；：]| ?— ?| [–-]{1,2} )|(?<comma>, |，)| /g

/** Shorten a sentence by its asides or a trailing clause, where what remains is true and whole. */
export function trim(
  sentence: Block,
  minChars: number,
  maxChars: number
): Block | undefined {
  let rest = sentence

  for (
    let range;
    rest.text.length > maxChars && (range = longestAside(rest));
  ) {
    const needsSpace =
      /\p{L}/u.test(rest.text[range.end] ?? '') &&
      rest.text.includes(' ') &&
      rest.text[range.start] !== '（'
    rest = edit(rest, [{...range, value: needsSpace ? ' ' : ''}])
  }

  if (rest.text.length <= maxChars) return rest
  // Asides need not go if the clause does.
  return (
    withoutTail(sentence, minChars, maxChars) ??
    withoutTail(rest, minChars, maxChars)
  )
}

function longestAside(sentence: Block): Range | undefined {
  const {qualifier} = cuesOf(sentence.language)

  return Array.from(wordsOf(sentence).matchAll(aside))
    .filter(([text]) => !qualifier.test(text))
    .map(rangeOf)
    .sort((a, b) => b.end - b.start - (a.end - a.start))[0]
}

function withoutTail(
  sentence: Block,
  minChars: number,
  maxChars: number
): Block | undefined {
  const cues = cuesOf(sentence.language)
  const text = wordsOf(sentence)
  const cuts = [...text.slice(0, maxChars + 2).matchAll(joint)]
    .filter(({index}) => index < maxChars)
    .reverse()
  const fits = (head: string) =>
    head.length >= (/[\u3040-\u9FFF]/.test(head) ? minChars / 2 : minChars)

  // A cut at punctuation is safer than a later one between two words.
  for (const cut of [
    ...cuts.filter(([sign]) => sign !== ' '),
    ...cuts.filter(([sign]) => sign === ' ')
  ]) {
    const head = text.slice(0, cut.index)
    const tail = text.slice(cut.index + cut[0].length)
    const {comma, strong} = cut.groups!
    if (
      !(
        strong ??
        ((comma ? cues.clause : cues.bareClause).test(tail) ||
          (comma && cues.aim.test(head) && cues.series.test(tail)))
      ) ||
      !fits(head) ||
      !isBalanced(head)
    )
      continue

    // Without its last member, a series has no `and`.
    if (comma && cues.connective.test(tail) && /.{25}, [^,]{1,60}$/.test(head))
      continue

    const body = slice(sentence, 0, cut.index)
    // `not …, because` and `…, unless` change their sense with the cut.
    const isQualified =
      (!(comma && cues.relative.test(tail)) &&
        cues.qualifier.test(tail.slice(0, 40))) ||
      (!strong && cues.qualifier.test(head))
    const resumes =
      !strong && cues.resumption.test(tail) && !cues.definition.test(head)
    if (
      !isQualified &&
      !lacksMainClause(body) &&
      !resumes &&
      !isOpen(body) &&
      !/[,;，]$/.test(head)
    )
      return withStop(body)
  }

  return undefined
}

function isBalanced(text: string): boolean {
  const count = (signs: RegExp) => text.match(signs)?.length ?? 0
  return (
    count(/[([（“「«]/g) === count(/[)\]）”」»]/g) &&
    count(/"/g) % 2 === 0 &&
    count(/—| [–-]{1,2} /g) % 2 === 0
  )
}
