export {resolvePolicy, warnUnusedOptions, type Options} from './options.js'
export {createDescribe, summaryOf, type Describe} from './policy.js'
export type {Readable} from './readable.js'
export {
  descriptionOf,
  noDescription,
  type PageDescription,
  type Provenance
} from './result.js'
export {fromTree} from './tree.js'
