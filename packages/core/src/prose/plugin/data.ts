import {
  descriptionInMarkdown,
  hasDescription,
  ownDescription,
  textOf,
  wantsNothing
} from '../../page/index.js'
import type {VFile} from 'vfile'
import type {Prose} from '../blocks/block.js'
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
  prose: Prose,
  text: string | undefined,
  replacesOurs = false
): void {
  const {matter, meta} = file.data
  if (
    wantsNothing(matterOf(file)) ||
    (hasDescription(meta) &&
      !(replacesOurs && meta?.description === offered.get(file)))
  )
    return
  const own = ownDescription(matter)
  // rehype-meta finds the author's own by itself, but only under this very key.
  if (own !== undefined && own === matter?.description) return
  const description =
    own ??
    textOf(prose.head?.get('description')) ??
    descriptionInMarkdown(prose.source ?? '') ??
    text
  if (description === undefined) return
  file.data.meta ??= {}
  offered.set(file, description)
  file.data.meta.description = description
}

/** Put a topic on a file. */
export function attachTopic(
  file: VFile,
  prose: Prose,
  topic: Topic | undefined,
  meta: boolean
): void {
  if (!topic) return
  const {text, ...details} = topic
  file.data.topic = text
  file.data.topicDetails = details
  if (meta && !details.unresolved) offerDescription(file, prose, text)
}
