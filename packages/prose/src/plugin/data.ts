import {ownDescription, wantsNothing} from '@unified-topic/page'
import type {VFile} from 'vfile'
import type {Topic, TopicDetails} from '../lead/topic.js'
import {matterOf} from './removed.js'

declare module 'vfile' {
  // The field is typed as rehype-meta types it, so that the two merge.
  interface DataMapMeta {
    description?: string | null | undefined
  }

  interface DataMap {
    meta: DataMapMeta
    /** The topic sentence; unset where there is no prose. */
    topic: string
    topicDetails: TopicDetails
  }
}

/** What these plugins, and no author, have put into each file's `meta.description`. */
const offered = new WeakMap<VFile, string>()

/** Fill an empty `file.data.meta.description`, if the page wants a description. */
export function offerDescription(
  file: VFile,
  text: string | undefined,
  replacesOurs = false
): void {
  const {matter, meta} = file.data
  const standing = ownDescription(meta)
  if (
    wantsNothing(matterOf(file)) ||
    (standing !== undefined &&
      !(replacesOurs && standing === offered.get(file)))
  )
    return
  const own = ownDescription(matter)
  // rehype-meta finds the author's own by itself, but only under this very key.
  if (own !== undefined && own === matter?.description) return
  const description = own ?? text
  if (description === undefined) return
  file.data.meta ??= {}
  offered.set(file, description)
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
  if (meta && !details.unresolved) offerDescription(file, text)
}
