export {
  topicStringify,
  type Options,
  type TopicDetails
} from '@unified-topic/prose'
export {
  rehypeComments,
  rehypeHeaders,
  rehypeTopic as default,
  rehypeTopic
} from './plugins.js'
