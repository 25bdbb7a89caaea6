export {describePage} from './describe-page.js'
export type {Options} from './options.js'
export type {PageDescription} from './result.js'
