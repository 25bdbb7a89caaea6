import type {Block} from '@unified-topic/core/prose'
import type {Spelling, Vocabulary} from '@unified-topic/core/languages/words'

/** The words of a page, with `undefined` wherever a phrase ends. */
export interface Words {
  title: Array<Spelling | undefined>
  headings: Array<Spelling | undefined>
  body: Array<Spelling | undefined>
}

/** The distinct terms of a page, with how much of each it has. */
export interface Counts {
  terms: Int32Array
  amounts: Float32Array
}

/** How many words of the text a word elsewhere is worth. */
export const emphasis: Record<keyof Words, number> = {
  title: 4,
  headings: 2,
  body: 1
}

/** A page's opening says what it is about, so this many words count twice. */
const opening = 100

/** No block is split into words beyond this. */
const longestBlock = 20_000

/** Split a page into words. */
export function wordsIn(
  title: string,
  blocks: Block[],
  vocabulary: Vocabulary
): Words {
  const textOf = (isHeading: boolean) =>
    blocks
      .filter(({role}) => (role === 'heading') === isHeading)
      .map(({marks, text}) =>
        (marks.some(({type}) => type === 'hole')
          ? text.replaceAll(/\{[^{}]*\}/g, '|')
          : text
        ).slice(0, longestBlock)
      )
      .join('|')

  return {
    title: vocabulary.split(title.replaceAll(/<\/?\w+>/g, '')),
    headings: vocabulary.split(textOf(true)),
    body: vocabulary.split(textOf(false))
  }
}

/** Count the terms of a page. */
export function countsOf(words: Words): Counts {
  const amounts = new Map<number, number>()

  const add = (part: Words['body'], worth: number) => {
    for (const word of part) {
      if (word && word.term !== -1)
        amounts.set(word.term, (amounts.get(word.term) ?? 0) + worth)
    }
  }

  add(words.title, emphasis.title)
  add(words.headings, emphasis.headings)
  add(words.body, emphasis.body)
  add(words.body.slice(0, opening), emphasis.body)

  return {
    terms: Int32Array.from(amounts.keys()),
    amounts: Float32Array.from(amounts.values())
  }
}

/** List the terms of some words in order, with -1 wherever a phrase ends. */
export function sequenceOf(words: Array<Spelling | undefined>): Int32Array {
  return new Int32Array(
    words.filter((word) => word?.term !== -1).map((word) => word?.term ?? -1)
  )
}
