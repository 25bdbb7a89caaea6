export {analyzeEntries} from './analyze.js'
export {isLlmsTxt} from './llms-txt.js'
export {resolveSiteOptions} from './options.js'
export type {Entry, Reading} from './read.js'
