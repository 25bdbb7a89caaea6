import {LimitError} from '@unified-topic/common'
import {
  classify,
  observe,
  type Block,
  type Prose,
  type Settings
} from '@unified-topic/prose'
import {Budget} from './limits.js'
import {readString, type Circumstances} from './read.js'

/** How much markup is read in search of prose: signs in Markdown, elements in HTML. */
const searchLimit = 10_000

/** Look for an answer near the start of a string, parsing no more of it than that takes. */
export function search<Given extends Settings, Answer>(
  find: (
    prose: Prose,
    settings: Given,
    blocks: Iterable<Block>
  ) => Answer | undefined,
  text: string,
  given: Given,
  circumstances: Circumstances
): Answer | undefined {
  const budget = new Budget(searchLimit)
  const {prose, settings} = readString(text, given, {...circumstances, budget})
  const blocks = observe(classify(prose, settings), ({role}) => {
    if (role === 'paragraph') budget.renew()
  })
  const answer = find(prose, settings as Given, blocks)

  if (
    !answer &&
    budget.exhausted &&
    settings.maxChars > 0 &&
    settings.sentenceCount > 0
  ) {
    throw new LimitError(
      `Cannot find any prose within the limit of ${searchLimit} tags or signs of markup`
    )
  }

  return answer
}
