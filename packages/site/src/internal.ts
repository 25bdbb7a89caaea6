export {analyzeWithTexts} from './analyze.js'
export {isLlmsTxt} from './llms-txt.js'
export {resolveSiteOptions} from './options.js'
