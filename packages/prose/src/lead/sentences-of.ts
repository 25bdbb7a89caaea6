import type {Block} from '../blocks/block.js'
import {slice} from '../blocks/rich-text.js'
import type {Grammar} from '../sentences/rules.js'
import {findSentences} from '../sentences/split.js'

/** Split a block into sentences, each a block with its own marks and origin. */
export function* sentencesOf(block: Block, grammar: Grammar): Generator<Block> {
  const code = block.marks
    .filter((mark) => mark.type === 'code')
    .sort((a, b) => a.start - b.start)
  // Inside a block, a blank line is only white space.
  const flat = block.text.replaceAll(/[\r\n]/g, ' ')
  let previousEnd = 0

  for (const {start, end} of findSentences(flat, grammar, code)) {
    const before =
      start > 0 ? block.text.slice(previousEnd, start) : block.before
    yield {...slice(block, start, end), before}
    previousEnd = end
  }
}
