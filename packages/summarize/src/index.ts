export type {IframelyOptions, SummaryOptions} from './options.js'
export {rehypeSummary, remarkSummary} from './plugins.js'
export {
  summarize as default,
  summarize,
  type SummarizeOptions
} from './summarize.js'
export {required as 'module.exports'} from './required.js'
export type * from './syntax/types.js'
export type * from './types.js'
export {WTextRank, type RankedSentence} from './w-text-rank.js'
