import {hasDescription, textOf, wishOf} from '../../page/index.js'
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

/** What a plugin has to offer, by method; its own comes first. */
type Offers = Partial<
  Record<'first' | 'sentence' | 'summary', () => string | undefined>
>

/** What these plugins, and no author, have put into each file's `meta.description`, and how well it suits the page. */
const offered = new WeakMap<VFile, {text: string; rank: number}>()

/** As for every description, a longer blurb is no author's description. */
const longestBlurb = 160

/** Fill `file.data.meta.description` by the policy: the author's text, else the page's wish, else a picked sentence, else what came first. */
export function offerDescription(
  file: VFile,
  prose: Prose,
  offers: Offers
): void {
  const {matter, meta} = file.data
  const standing = offered.get(file)
  const wish = wishOf(matterOf(file), prose.source, longestBlurb)
  if (
    wish === 'none' ||
    (hasDescription(meta) && meta?.description !== standing?.text)
  )
    return

  const own =
    typeof wish === 'object' ? wish.own : textOf(prose.head?.get('description'))
  // rehype-meta finds the author's own by itself, but only under this very key.
  if (own !== undefined && own === matter?.description) return
  const wished =
    own ?? (typeof wish === 'string' ? offers[wish]?.() : undefined)
  const [method, usual] = Object.entries(offers)[0]!
  const text = wished ?? usual()
  const rank = wished ? 2 : Number(method === 'sentence')
  if (!text || (standing && meta?.description && rank <= standing.rank)) return

  offered.set(file, {text, rank})
  file.data.meta ??= {}
  file.data.meta.description = text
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
  if (meta && !details.unresolved)
    offerDescription(file, prose, {first: () => text})
}
