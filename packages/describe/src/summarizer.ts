import * as summarizer from '@unified-topic/summarize/internal'

/** Get what summarizes; a bundle cannot load it later. */
export const loadSummarizer = (): typeof summarizer => summarizer
