export type {
  DescriptionDetails,
  DescriptionOptions
} from '@unified-topic/description'
export {
  topicStringify,
  type Options,
  type TopicDetails
} from '@unified-topic/prose'
export {
  rehypeComments,
  rehypeDescription,
  rehypeHeaders,
  rehypeTopic as default,
  rehypeTopic
} from './plugins.js'
export type * from '@unified-topic/prose/matter'
