export {analyzeSite} from './analyze.js'
export {toLlmsTxt, type LlmsTxtOptions} from './llms/list.js'
export type {GivenPage as Page, SiteOptions} from './options.js'
export type * from './results.js'
