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
  remarkComments,
  remarkDescription,
  remarkHeaders,
  remarkTopic as default,
  remarkTopic
} from './plugins.js'
export type * from '@unified-topic/core/prose/matter'
