import {rangeOf} from '../index.js'
import {cuesOf, languageNamed, substanceOf} from '../languages/index.js'
import {edit, slice, type Block} from '../prose/index.js'
import {capitalize, isOpen, isStatement, withStop} from './finish.js'
import {needOf, wordsOf} from './stands-alone.js'

/** The bounds of a description's length. */
export interface Bounds {
  minChars: number
  maxChars: number
}

/** Words in brackets, but not the number of a point. */
const aside = /(?<!,) \((?!\w\))[^()]*\)(?![\p{L}\p{N}])|（[^（）]*）/gu

/** A sign that parts two statements, or a place where a cue may open an addition. */
const joint = /(?<strong> ?[;:] |[；：]| ?— ?| (?:–|--?) )|,? /g

/** Shorten a sentence only where that is safe in any sentence, since we cannot parse it. */
export function trim(sentence: Block, bounds: Bounds): Block | undefined {
  const {qualifier} = cuesOf(sentence.language)
  let rest = sentence

  while (rest.text.length > bounds.maxChars) {
    const [longest] = [...wordsOf(rest).matchAll(aside)]
      .filter(([text]) => !qualifier.test(text))
      .sort((a, b) => b[0].length - a[0].length)
    if (!longest)
      return (
        withoutFrame(rest, bounds) ??
        firstClause(sentence, bounds) ??
        (rest === sentence ? undefined : firstClause(rest, bounds))
      )
    rest = edit(rest, [{...rangeOf(longest), value: ''}])
  }

  return rest
}

/** Drop words such as `In this post,` if that is enough. */
function withoutFrame(sentence: Block, {maxChars}: Bounds): Block | undefined {
  const {length} =
    cuesOf(sentence.language).frame.exec(sentence.text)?.[0] ?? ''
  return sentence.text.length - length <= maxChars
    ? capitalize(slice(sentence, length))
    : undefined
}

/** Keep what stands before the last addition that fits, if that is a sentence by itself. */
function firstClause(
  sentence: Block,
  {maxChars, minChars}: Bounds
): Block | undefined {
  const {addition, conjunction, connective, qualifier, statement} = cuesOf(
    sentence.language
  )
  const knowsVerbs = languageNamed(sentence.language ?? 'en')?.cues?.statement
  const text = wordsOf(sentence)
  const joints = [...text.matchAll(joint)]
  // Two such signs hold an insertion, or the members of a list.
  const [strong, second] = joints.filter(({groups}) => groups!.strong)

  const found = joints.findLast((each) => {
    if (each.index >= maxChars || each.index > (strong?.index ?? Infinity))
      return false
    const [head, tail] = [text.slice(0, each.index), text.slice(each.index)]
    const isAddition =
      each === strong
        ? !second &&
          !connective.test(tail.slice(each[0].length)) &&
          (knowsVerbs ?? /[;；]/.test(each[0]))
        : // After another comma, `and` may end a series.
          addition.test(tail) || (conjunction.test(tail) && !head.includes(','))
    if (!isAddition || substanceOf(head) < minChars || qualifier.test(tail))
      return false

    const body = slice(sentence, 0, each.index)
    const isWhole =
      knowsVerbs && !tail.startsWith(';')
        ? statement.test(head)
        : isStatement(body)
    return (
      isWhole &&
      isBalanced(head) &&
      !head.endsWith(',') &&
      needOf(body) !== 'another' &&
      !isOpen(body)
    )
  })

  return found && withStop(slice(sentence, 0, found.index))
}

function isBalanced(text: string): boolean {
  const count = (signs: RegExp) => text.match(signs)?.length ?? 0
  return count(/[([（“「«]/g) === count(/[)\]）”」»]/g) && count(/"/g) % 2 === 0
}
