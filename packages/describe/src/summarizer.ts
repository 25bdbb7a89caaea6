import * as summarizer from '@unified-topic/summarize/summarizer'

/** Get what summarizes; a bundle cannot load it later. */
export const loadSummarizer = (): typeof summarizer => summarizer
