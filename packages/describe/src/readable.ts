import type {Block, Prose, Settings} from '@unified-topic/prose'
import type {Position} from 'unist'

/** A page with a way to its prose, which may be a string or a tree. */
export interface Readable {
  /** Its front matter. */
  data: unknown
  /** Read all of it. */
  read(settings: Settings): Prose
  /** Read no more of it than an answer takes. */
  search<
    Given extends Settings,
    Answer extends {position?: Position | undefined}
  >(
    find: (
      prose: Prose,
      settings: Given,
      blocks?: Iterable<Block>
    ) => Answer | undefined,
    settings: Given
  ): Answer | undefined
}
