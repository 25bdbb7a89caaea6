export type {DescriptionOptions} from '@unified-topic/core/description'
export {
  iterateSentences,
  LimitError,
  splitSentences,
  type Format,
  type Options,
  type OwnDialect,
  type Sentence,
  type SplitOptions
} from '@unified-topic/core/prose'
export {extractDescription} from './extract-description.js'
export {extractTopic} from './extract-topic.js'
