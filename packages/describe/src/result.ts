import type {Reason} from '@unified-topic/description'
import type {Position} from 'unist'

/** The description that a page gets. */
export interface PageDescription {
  text: string
  /** Who wrote it, or how it was taken from the page. */
  origin: 'author' | 'sentence' | 'summary' | 'topic' | 'writer'
  /** Whether the page needs an author. */
  weak: boolean
  /** What is wrong with a weak one. */
  reason?: Reason
  /** Where it stands in the source. */
  position?: Position | undefined
  /** Whether it had to be cut. */
  truncated?: boolean
  /** What went wrong on the way, such as broken front matter. */
  warning?: string
}
