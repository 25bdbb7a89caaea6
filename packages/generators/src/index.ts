export type {Site} from './generator.js'
export {includedAmong} from './includes.js'
export {dataIn, Sites, sourceOf} from './sites.js'
