import {cuesOf, substanceOf} from '@unified-topic/languages'
import {concat, plainText, slice, type Block} from '@unified-topic/prose'
import {finish} from './finish.js'
import {capitalize, type Passage} from './opening.js'
import {hasHole, needOf, wordsOf} from './stands-alone.js'
import {trim} from './trim.js'

/** Why a description needs an author. */
export type Reason =
  | 'dependent'
  | 'not-prose'
  | 'off-topic'
  | 'too-long'
  | 'too-short'
  | 'unfinished'

/** One or two sentences that may describe a page. */
export interface Candidate {
  block: Block
  /** Its text with its code masked. */
  words: string
  passage: Passage
  /** How many sentences of the page come before it. */
  index: number
  opensPassage: boolean
  /** Whether a sentence lost or gained some words. */
  edited: boolean
  isPair?: boolean
  flaws: Reason[]
}

/** The bounds of a description's length. */
export interface Bounds {
  minChars: number
  maxChars: number
}

/** A sentence in its best form, with what is still wrong with it. */
interface Form {
  block: Block
  edited: boolean
  isWhole: boolean
  need: ReturnType<typeof needOf>
}

/** List what the sentences of a passage can give; `previous` is the sentence before it. */
export function* candidatesIn(
  passage: Passage,
  firstIndex: number,
  bounds: Bounds,
  previous?: Candidate
): Generator<Candidate> {
  const {items, sentences} = passage
  let last = passage.adjoins ? previous : undefined

  for (const [offset, sentence] of sentences.entries()) {
    const own = offset === sentences.length - 1 ? items : []
    const form = hasHole(sentence) ? undefined : formOf(sentence, own, bounds)
    const pair = last && form && pairOf(last, form, offset === 0, bounds)
    if (pair) yield pair

    last =
      form &&
      candidateOf(
        form,
        {passage, index: firstIndex + offset, opensPassage: offset === 0},
        bounds
      )
    if (last) yield last
  }
}

function formOf(
  sentence: Block,
  items: Block[],
  {maxChars, minChars}: Bounds
): Form {
  const whole = finish(sentence, items, maxChars)
  let block = whole ?? sentence

  const isListed = block.text.length > sentence.text.length + 1
  if (block.text.length > maxChars)
    block = trim(block, minChars, maxChars) ?? block

  const isTrimmed = block.text.length < sentence.text.length - 2
  const need = needOf(block)
  return {
    block,
    edited: isListed || isTrimmed,
    isWhole: Boolean(whole) || isTrimmed,
    need
  }
}

function candidateOf(
  form: Form,
  place: Pick<Candidate, 'index' | 'opensPassage' | 'passage'>,
  bounds: Bounds
): Candidate {
  const freed =
    form.need === 'before' ? withoutConnective(form.block) : undefined
  const block = freed ?? form.block
  const flaws: Reason[] = []
  if (freed ? needOf(freed) : form.need) flaws.push('dependent')
  if (!form.isWhole) flaws.push('unfinished')
  if (block.text.length > bounds.maxChars) flaws.push('too-long')
  if (substanceOf(block.text) < bounds.minChars) flaws.push('too-short')
  return {
    ...place,
    block,
    words: wordsOf(block),
    edited: form.edited || Boolean(freed),
    flaws
  }
}

/** A second sentence may lean on the first. */
function pairOf(
  first: Candidate,
  second: Form,
  opensPassage: boolean,
  bounds: Bounds
): Candidate | undefined {
  const isShort = first.flaws.includes('too-short')
  if (!isShort && second.need !== 'before') return
  // A sentence that is enough by itself gains nothing from a personal remark before it.
  if (
    !second.need &&
    second.block.text.length >= bounds.minChars &&
    cuesOf(first.block.language).chatter.test(first.words)
  )
    return
  if (
    first.flaws.includes('unfinished') ||
    !second.isWhole ||
    second.need === 'another' ||
    (opensPassage && !isShort)
  )
    return

  const space = /[。！？]$/.test(first.block.text) ? '' : ' '
  const room = bounds.maxChars - first.block.text.length - space.length
  const tail =
    second.block.text.length <= room
      ? second.block
      : isShort && trim(second.block, 30, room)
  if (!tail) return

  const block = {
    ...first.block,
    ...concat([first.block, plainText(space), tail])
  }
  const flaws = first.flaws.filter(
    (flaw) => flaw !== 'too-short' || substanceOf(block.text) < bounds.minChars
  )
  return {
    ...first,
    block,
    words: wordsOf(block),
    flaws,
    edited: first.edited || second.edited || tail !== second.block,
    isPair: true
  }
}

/** `However, tides rise.` is true without its first word, unlike `Otherwise, …` and `Or …`. */
function withoutConnective(sentence: Block): Block | undefined {
  const word = cuesOf(sentence.language).filler.exec(sentence.text)?.[0]
  return word ? capitalize(slice(sentence, word.length)) : undefined
}
