export {
  topicStringify,
  type Options,
  type TopicDetails
} from '@unified-topic/prose'
export {
  remarkComments,
  remarkHeaders,
  remarkTopic as default,
  remarkTopic
} from './plugins.js'
