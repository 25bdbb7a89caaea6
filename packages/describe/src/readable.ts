import type {Block, Prose, Settings} from '@unified-topic/core/prose'
import type {Provenance} from './result.js'

/** A page with a way to its prose, which may be a string or a tree. */
export interface Readable {
  /** Its front matter. */
  data: unknown
  /** Its Markdown, which may hold a `<head>`. */
  source?: string | undefined
  /** How its description came about, where that is one which we wrote into its front matter. */
  written?: Provenance | undefined
  /** Read all of it. */
  read(settings: Settings): Prose
  /** Read no more of it than an answer takes. */
  search<Given extends Settings, Answer extends object>(
    find: (
      prose: Prose,
      settings: Given,
      blocks?: Iterable<Block>
    ) => Answer | undefined,
    settings: Given
  ): Answer | undefined
}
