export {resolveSummaryOptions, type SummarySettings} from './options.js'
export {summaryText} from './plugins.js'
export {summaryOf, summaryWithMedia} from './summary.js'
