import {
  classify,
  type Block,
  type Prose,
  type Settings
} from '@unified-topic/core/prose'
import {Budget} from './limits.js'
import {readString, type Circumstances} from './read.js'

/** How much of a text is read in search of an answer. */
export interface Reach {
  /** The signs of markup in Markdown before or between its prose. */
  signs: number
  /** The characters of a web page that are parsed at first. */
  head: number
}

const usual: Reach = {signs: 150_000, head: 400_000}

/** Look for an answer near the start of a string, parsing no more of it than that takes. */
export function search<Given extends Settings, Answer extends object>(
  find: (
    prose: Prose,
    settings: Given,
    blocks: Iterable<Block>
  ) => Answer | undefined,
  text: string,
  given: Given,
  circumstances: Circumstances,
  reach = usual
): Answer | undefined {
  for (let head = reach.head; ; head *= 8) {
    const budget = new Budget(reach.signs)
    const {language, matter} = circumstances
    const {prose, settings, isPartial} = readString(text, given, {
      language,
      matter,
      budget,
      head
    })
    const seen = {furthest: 0}
    const answer = find(
      prose,
      settings as Given,
      watched(classify(prose, settings), budget, seen)
    )

    // The start of a page gives the answer that all of it would, if the search stays well within that start.
    if (!isPartial || seen.furthest < head / 2) return answer
  }
}

function* watched(
  blocks: Iterable<Block>,
  budget: Budget,
  seen: {furthest: number}
): Generator<Block> {
  for (const block of blocks) {
    if (block.role === 'paragraph') budget.renew()
    seen.furthest = Math.max(seen.furthest, block.position?.end.offset ?? 0)
    yield block
  }

  seen.furthest = Infinity
}
