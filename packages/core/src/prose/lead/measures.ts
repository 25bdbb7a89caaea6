import {letters} from '../../languages/index.js'
import type {Block, Mark} from '../blocks/block.js'

/** The rules look at no more of a block than this. */
export const head = 400

/** Tell whether a block has a mark of a type. */
export function has(block: Block, type: Mark['type']): boolean {
  return block.marks.some((mark) => mark.type === type)
}

/** Tell whether marks of a type cover all the words of a block. */
export function isAll(block: Block, type: Mark['type']): boolean {
  return has(block, type) && !/[\p{L}\p{N}]/u.test(outside(block, type))
}

/** Get the start of the text that no mark of a type covers. */
export function outside({marks, text}: Block, type: Mark['type']): string {
  const covering = marks.filter((mark) => mark.type === type)
  let rest = ''
  let start = 0

  for (const mark of covering.sort((a, b) => a.start - b.start)) {
    if (mark.start > start) rest += text.slice(start, mark.start) + ' '
    start = Math.max(start, mark.end)
    if (rest.length > head) break
  }

  return (rest + text.slice(start, start + head)).slice(0, head)
}

/** No rule tells apart counts of words beyond this. */
export const manyWords = 25

const words = new RegExp(
  String.raw`[${letters.unspaced}]{1,3}|[\p{L}\p{N}][^\s${letters.unspaced}${letters.wideSigns}]*`,
  'gu'
)

/** Count words up to `manyWords`, taking three characters of a script without spaces for one. */
export function countWords(text: string): number {
  words.lastIndex = 0
  let count = 0
  while (count < manyWords && words.test(text)) count++
  return count
}
