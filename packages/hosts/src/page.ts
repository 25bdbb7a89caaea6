import type {Description} from '@unified-topic/description'
import type {Block, Prose, Settings, Topic} from '@unified-topic/prose'

/** A page that a host has, as a string or as a tree. */
export interface Page {
  /** Read all of it. */
  read(settings: Settings): Prose
  /** Read no more of it than an answer takes. */
  search<Given extends Settings, Answer extends Topic | Description>(
    find: (
      prose: Prose,
      settings: Given,
      blocks?: Iterable<Block>
    ) => Answer | undefined,
    settings: Given
  ): Answer | undefined
}
