import {titleBlockOf} from '@unified-topic/core/description'
import {substanceOf} from '@unified-topic/core/languages'
import type {Block} from '@unified-topic/core/prose'

const contentRoles = /^(?:aside|heading|listItem|paragraph|quote|table)$/

/** What a page is about shows in this many characters of its text. */
const reach = 6000

/** Keep the blocks that have words of the page's own, unlike its title, code and labels. */
export function bodyOf(blocks: Block[]): Block[] {
  const title = titleBlockOf(blocks)
  return blocks.filter(
    (block) => contentRoles.test(block.role) && block !== title
  )
}

/** Take the blocks that say what a page is about. */
export function openingBlocks(blocks: Iterable<Block>): Block[] {
  const taken: Block[] = []
  let size = 0
  let hasProse = false

  for (const block of blocks) {
    const isProse = block.role === 'paragraph'
    // Past a long table or list, only the prose for a description is still looked for.
    if (size < reach || isProse) taken.push(block)
    hasProse ||= isProse
    if (contentRoles.test(block.role))
      size += substanceOf(block.text.slice(0, reach))
    if (size >= reach && hasProse) break
  }

  return taken
}
