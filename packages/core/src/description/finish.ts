import {cuesOf, languageNamed, script} from '../languages/index.js'
import {
  concat,
  edit,
  hasClosingStop,
  plainText,
  slice,
  type Block
} from '../prose/index.js'
import {hasHole, wordsOf} from './stands-alone.js'

/** A longer item is a statement of its own. */
const longestItem = 60

/** Make a sentence whole: finish a lead-in with its short items, or end it with a full stop if it is a sentence already. */
export function finish(
  sentence: Block,
  items: Block[],
  maxChars: number
): Block | undefined {
  if (hasClosingStop(sentence.text))
    return /(?:\.\.\.|…)$/.test(sentence.text) ? undefined : sentence
  const listed = withItems(sentence, items)
  if (listed && listed.text.length <= maxChars) return listed

  const body = slice(sentence, 0, sentence.text.search(/\s?[:：,;，、]?$/))
  const isLeadIn =
    body !== sentence &&
    ((cuesOf(body.language).subordinate.test(body.text) &&
      lacksMainClause(body)) ||
      items[0]?.role === 'quote')
  return isOpen(body) || isLeadIn ? undefined : withStop(body)
}

/** End a text with the full stop of its language. */
export function withStop(body: Block): Block {
  const end = body.text.length
  if (hasClosingStop(body.text) || script.stopless.test(body.text.slice(-1)))
    return body
  return edit(body, [
    {start: end, end, value: languageNamed(body.language)?.fullStop ?? '.'}
  ])
}

/** Tell whether a text ends in a word that needs more after it. */
export function isOpen(body: Block): boolean {
  return cuesOf(body.language).dangling.test(wordsOf(body).slice(-30))
}

/** Tell whether the start of a sentence lacks its main verb, as `To install it` and `The firm, which is old` do; `tail` is what follows. */
export function lacksMainClause(head: Block, tail = ''): boolean {
  const {relative, subordinate, verb} = cuesOf(head.language)
  const parts = wordsOf(head).split(/[,，] ?/)
  const main = parts
    .slice(subordinate.test(head.text) ? 1 : 0)
    .filter((part) => !relative.test(part) && !subordinate.test(part))
  if (main.join('').length < 10 && parts.length > main.length) return true

  // With no way to know a verb, only a later comma shows that the main clause may go on.
  return languageNamed(head.language)?.cues?.verb
    ? !main.some((part) =>
        verb.test(part.replace(/ (?:which|who|that(?= \w)|where|when)\b.*/, ''))
      )
    : relative.test(tail) &&
        /[,，]/.test(tail) &&
        main.join(' ').split(' ').length < 9
}

function withItems(sentence: Block, items: Block[]): Block | undefined {
  const isShort = ({role, text}: Block) =>
    role === 'listItem' &&
    text.length <= longestItem &&
    !/[:：?]|[.!。]\s*\S/.test(text.replaceAll(/\.(?=\w)/g, ''))
  if (items.length === 0 || !items.every(isShort) || items.some(hasHole)) return

  const wide = languageNamed(sentence.language)?.unspaced
  const separator = wide
    ? '、'
    : items.some(({text}) => text.includes(','))
      ? '; '
      : ', '
  const parts = items.flatMap((item, index) => [
    plainText(
      index > 0
        ? isOpen({...items[index - 1]!, language: sentence.language})
          ? ' '
          : separator
        : wide
          ? ''
          : ' '
    ),
    slice(item, 0, item.text.search(/[.,;。，；]?$/))
  ])
  return withStop({...sentence, ...concat([sentence, ...parts])})
}

/** Begin a sentence with a capital, unless it begins with a name such as `npm` or `iOS`. */
export function capitalize(sentence: Block): Block {
  const {language, marks, text} = sentence
  const word = /^\p{Ll}+(?=[ ,’'])/u.exec(text)?.[0]
  const isPlain =
    word &&
    /[aeiouyà-ÿа-я]/.test(word) &&
    !marks.some(({start, type}) => start === 0 && type === 'code')
  return isPlain
    ? {...sentence, text: text[0]!.toLocaleUpperCase(language) + text.slice(1)}
    : sentence
}
