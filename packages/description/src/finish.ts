import {cuesOf, languageNamed, script} from '@unified-topic/languages'
import {
  concat,
  edit,
  hasClosingStop,
  plainText,
  slice,
  type Block
} from '@unified-topic/prose'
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
    body !== sentence && (lacksMainClause(body) || items[0]?.role === 'quote')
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

/** Tell whether a text is only a subordinate clause, as `To install it` is. */
export function lacksMainClause({language, text}: Block): boolean {
  return cuesOf(language).subordinate.test(text) && !/[,，] ?\S.{10}/.test(text)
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
