import {cuesOf} from '@unified-topic/languages'
import {slice, tidy, type Block, type Splitter} from '@unified-topic/prose'

/** A paragraph near the top of a page. */
export interface Passage {
  sentences: Block[]
  /** The items of the list, or the quote, that its last sentence leads in to. */
  items: Block[]
  /** How many sections have begun since the first prose. */
  section: number
  /** Whether it is labelled or titled as the page's summary. */
  isSummary: boolean
  /** Whether it follows the passage before it with nothing between. */
  adjoins: boolean
}

/** What is seen of a page on the way to its passages. */
export interface Seen {
  heading: string | undefined
  /** The first blocks of text that are no prose. */
  others: Block[]
}

/** How far from its first prose a page is read. */
const maxBlocks = 24
const maxPassages = 7
const maxSentences = 6
const maxItems = 9

/** A longer sentence is no sentence that anybody wrote. */
const longestSentence = 2000

const otherRoles = /^(?:listItem|quote|aside)$/

/** Read the first paragraphs of a page, no further than they are asked for. */
export function* passagesOf(
  blocks: Iterable<Block>,
  split: Splitter,
  seen: Seen
): Generator<Passage> {
  let leadIn: Passage | undefined
  let count = 0
  let distance = 0
  let section = 0
  let title: string | undefined
  let adjoins = false

  for (const block of blocks) {
    if (
      leadIn &&
      (block.role === 'listItem' || block.role === 'quote') &&
      leadIn.items.length <= maxItems
    ) {
      leadIn.items.push(tidy(block))
      continue
    }

    if (leadIn) yield leadIn
    leadIn = undefined
    if (count >= maxPassages || (count > 0 && ++distance > maxBlocks)) return

    if (block.role === 'heading') {
      if (count === 0 && block.depth === 1) seen.heading ??= block.text
      if (count > 0) section++
      title = block.text
    }

    const isText =
      block.role === 'paragraph' ||
      (block.role === 'quote' && /^tl\W?dr/i.test(block.text))
    if (otherRoles.test(block.role) && seen.others.length < maxPassages)
      seen.others.push(block)

    if (isText) {
      const passage: Passage = {
        ...passageOf(block, split, title),
        section,
        adjoins
      }
      count++
      title = undefined
      if (/[^.!?。！？]$/.test(passage.sentences.at(-1)?.text.slice(-1) ?? ''))
        leadIn = passage
      else yield passage
    } else if (block.role === 'label') {
      title = block.text
    }

    adjoins = isText && !leadIn
  }

  if (leadIn) yield leadIn
}

/** Split the start of a block into sentences, without a label such as `TL;DR:`. */
export function passageOf(
  block: Block,
  split: Splitter,
  title?: string
): Passage {
  const sentences: Block[] = []
  let isSummary = false

  for (const sentence of split(block)) {
    const {summary} = cuesOf(sentence.language)
    const label =
      sentences.length === 0 ? summary.exec(sentence.text)?.[0] : undefined
    isSummary ||= label !== undefined || summary.test(title ?? '')
    const rest = slice(
      sentence,
      label?.length ?? 0,
      Math.min(sentence.text.length, longestSentence)
    )
    if (
      rest.text !== '' &&
      sentences.push(label ? capitalize(tidy(rest)) : tidy(rest)) >=
        maxSentences
    )
      break
  }

  return {sentences, items: [], section: 0, isSummary, adjoins: false}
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
