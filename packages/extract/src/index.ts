export {
  iterateSentences,
  LimitError,
  splitSentences,
  type DescriptionOptions,
  type Format,
  type Options,
  type Sentence,
  type SplitOptions
} from '@unified-topic/prose'
export {extractDescription} from './extract-description.js'
export {extractTopic} from './extract-topic.js'
