import {countWhile} from '../../../index.js'
import {findFrontMatter} from '../../../page/index.js'
import type {Block, Prose} from '../../blocks/block.js'
import {slice} from '../../blocks/rich-text.js'

/** Drop the blocks that a parser made of front matter that it did not know. */
export function* afterFrontMatter({blocks, source}: Prose): Generator<Block> {
  let end = source === undefined ? undefined : findFrontMatter(source)?.end

  for (const block of blocks) {
    const start =
      end && (block.locate(0)?.start ?? block.position?.start.offset)

    if (end === undefined || start === undefined || start >= end) {
      end = undefined
      yield block
    } else if ((block.locate(block.text.length - 1)?.end ?? 0) > end) {
      const inside = countWhile(
        block.text,
        (_, index) => (block.locate(index)?.start ?? 0) < end!
      )
      yield {...slice(block, inside), role: 'paragraph'}
    }
  }
}
