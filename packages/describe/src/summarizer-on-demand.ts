import type {loadSummarizer as load} from './summarizer.js'

/** Load what summarizes, with its stemmers, only once a page wants a summary. */
export const loadSummarizer: typeof load = () =>
  process.getBuiltinModule('node:module').createRequire(import.meta.url)(
    '@unified-topic/summarize/summarizer'
  ) as ReturnType<typeof load>
