export {
  iterateSentences,
  LimitError,
  splitSentences,
  type Format,
  type Options,
  type Sentence,
  type SplitOptions
} from '@unified-topic/prose'
export {extractTopic} from './extract-topic.js'
