import {isPrivate, ownDescription} from '@unified-topic/page'
import type {VFile} from 'vfile'
import type {Topic, TopicDetails} from '../lead/topic.js'

declare module 'vfile' {
  // The fields are typed as rehype-meta types them, so that the two merge.
  interface DataMapMatter {
    description?: string | null | undefined
    /** With `false`, the plugins leave the page alone. */
    topic?: unknown
  }

  interface DataMapMeta {
    description?: string | null | undefined
  }

  interface DataMap {
    matter: DataMapMatter
    meta: DataMapMeta
    /** The topic sentence; unset where there is no prose. */
    topic: string
    topicDetails: TopicDetails
  }
}

/** Fill an empty `file.data.meta.description`, if the page wants a description. */
export function offerDescription(file: VFile, text: string): void {
  const {matter, meta} = file.data
  if (isPrivate(matter) || ownDescription(meta)) return
  const own = ownDescription(matter)
  // rehype-meta finds the author's own by itself, but only under this very key.
  if (own !== undefined && own === matter?.description) return
  const description = own ?? text
  file.data.meta ??= {}
  file.data.meta.description = description
}

/** Put a topic on a file. */
export function attachTopic(
  file: VFile,
  topic: Topic | undefined,
  meta: boolean
): void {
  if (!topic) return
  const {text, ...details} = topic
  file.data.topic = text
  file.data.topicDetails = details
  if (meta) offerDescription(file, text)
}
