import {cuesOf, languageNamed, script} from '../languages/index.js'
import {
  concat,
  edit,
  hasClosingStop,
  plainText,
  slice,
  type Block,
  type Role
} from '../prose/index.js'
import {hasHole, needOf, wordsOf} from './stands-alone.js'

/** A longer item is a statement of its own. */
const longestItem = 60

/** Make a sentence whole: give a lead-in all of its list, or end a line with a full stop if it leads in to nothing. */
export function finish(
  {
    after,
    block: sentence,
    isListWhole,
    items
  }: {
    after: Role | undefined
    block: Block
    isListWhole: boolean
    items: Block[]
  },
  maxChars: number
): Block | undefined {
  if (hasClosingStop(sentence.text))
    return /(?:\.\.\.|…)$/.test(sentence.text) ? undefined : sentence
  const listed = isListWhole ? withItems(sentence, items) : undefined
  if (listed && listed.text.length <= maxChars) return listed

  // Code, a picture or a further section only shows what a whole statement has said.
  const isShown =
    /^(?:caption|code|heading)$/.test(after ?? '') &&
    /[:：]$/.test(sentence.text)
  const body = isShown
    ? slice(sentence, 0, sentence.text.search(/\s?.$/))
    : sentence
  const leadsIn = isShown ? !isStatement(body) : /[:：,;，、]$/.test(body.text)
  return leadsIn || isOpen(body) ? undefined : withStop(body)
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

/** Tell whether the start of a sentence has its main clause; with no cue to go by, one that opens with a lesser clause may not. */
export function isStatement(body: Block): boolean {
  const {statement, subordinate} = cuesOf(body.language)
  return (
    statement.test(wordsOf(body)) ||
    !(subordinate.test(body.text) || needOf(body) === 'another')
  )
}

/** Tell whether a text ends in a word that needs more after it. */
export function isOpen(body: Block): boolean {
  return cuesOf(body.language).dangling.test(wordsOf(body).slice(-30))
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
