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
  remarkComments,
  remarkDescription,
  remarkHeaders,
  remarkTopic as default,
  remarkTopic
} from './plugins.js'
export type * from '@unified-topic/prose/matter'
