import {rehypeSummary, remarkSummary} from './plugins.js'
import {summarize} from './summarize.js'
import {WTextRank} from './w-text-rank.js'

/** What `require` gives: the function itself, as text-summarization did, with the named exports on it. */
export const required = Object.assign(summarize, {
  default: summarize,
  rehypeSummary,
  remarkSummary,
  summarize,
  WTextRank
})
