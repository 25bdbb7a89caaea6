export type {Site} from './generator.js'
export {includedAmong} from './includes.js'
export {Sites, type Placed} from './sites.js'
