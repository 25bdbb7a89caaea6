export {cached, once} from './common/cache.js'
export {checkDepth, LimitError, maxDepth, messageOf} from './common/errors.js'
export {countWhile, matchAt, rangeOf, type Range} from './common/search.js'
export * from './common/validate.js'
export {anyOf, wordList} from './common/word-list.js'
export {groupBy} from './common/group.js'
export {
  asFolder,
  detached,
  escapePath,
  forbidden,
  lettersOf,
  oneLine,
  resolveAddress,
  safeInAttribute,
  validInXml
} from './common/text.js'
export {count, tally} from './common/count.js'
export {withDefault} from './common/required.js'
