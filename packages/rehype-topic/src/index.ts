export type {
  DescriptionDetails,
  DescriptionOptions
} from '@unified-topic/core/description'
export {
  topicStringify,
  type Options,
  type TopicDetails
} from '@unified-topic/core/prose'
export {
  rehypeComments,
  rehypeDescription,
  rehypeHeaders,
  rehypeTopic as default,
  rehypeTopic
} from './plugins.js'
export type * from '@unified-topic/core/prose/matter'
