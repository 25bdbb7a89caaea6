import {isRecord} from '@unified-topic/common'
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

/** Tell whether front matter turns a page off, with `topic: false`. */
export function isTurnedOff(matter: unknown): boolean {
  return isRecord(matter) && matter.topic === false
}

/** Get the description that an author gave, if it is not empty. */
export function ownDescription(matter: unknown): string | undefined {
  // Hugo takes keys in any case.
  const value = isRecord(matter)
    ? (matter.description ?? matter.Description)
    : undefined
  if (value === undefined || value === null) return
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  return text.trim() === '' ? undefined : text
}

/** Set `file.data.meta.description`, unless the page has a description. */
export function offerDescription(file: VFile, description: string): void {
  if (ownDescription(file.data.matter) ?? ownDescription(file.data.meta)) return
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
