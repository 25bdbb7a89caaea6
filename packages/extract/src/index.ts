export type {DescriptionOptions} from '@unified-topic/description'
export {
  iterateSentences,
  LimitError,
  splitSentences,
  type Format,
  type Options,
  type OwnDialect,
  type Sentence,
  type SplitOptions
} from '@unified-topic/prose'
export {extractDescription} from './extract-description.js'
export {extractTopic} from './extract-topic.js'
