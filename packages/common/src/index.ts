export {checkDepth, LimitError, maxDepth, messageOf} from './errors.js'
export {countWhile, matchAt, rangeOf, type Range} from './search.js'
export * from './validate.js'
export {anyOf, wordList} from './word-list.js'
export {groupBy} from './group.js'
export {
  detached,
  escapePath,
  forbidden,
  oneLine,
  resolveAddress,
  safeInAttribute,
  validInXml
} from './text.js'
export {count, tally} from './count.js'
