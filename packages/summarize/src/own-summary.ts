import {capitalize} from '@unified-topic/core/description/finish'
import {slice, type Block} from '@unified-topic/core/prose'

/** As a heading, or before the text that it labels. */
const label = /^\W*tl[;:/]? ?dr\b[\s:：—–.,-]*/i

/** List the sentences that a page gives as its own TL;DR. */
export function ownSummaryIn<Sentence extends {blockIndex: number}>({
  blocks,
  candidates
}: {
  blocks: Block[]
  candidates: Sentence[]
}): Sentence[] {
  const start = blocks.findIndex(({text}) => label.test(text))
  if (start === -1) return []
  const isAlone = blocks[start]!.text.replace(label, '') === ''
  const first = isAlone ? start + 1 : start
  let end = first + 1
  while (blocks[end]?.role === 'listItem') end++
  return candidates.filter(
    ({blockIndex}) => blockIndex >= first && blockIndex < end
  )
}

/** Take such a label off a sentence. */
export function withoutLabel(sentence: Block): Block {
  const found = label.exec(sentence.text)
  return found ? capitalize(slice(sentence, found[0].length)) : sentence
}
