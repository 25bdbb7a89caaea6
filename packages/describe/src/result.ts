import {
  isWeak,
  type Alternative,
  type Reason
} from '@unified-topic/core/description'
import type {Position} from 'unist'

/** The description that a page gets. */
export interface PageDescription {
  text: string
  /** Who wrote it, or how it was taken from the page. */
  origin: 'author' | 'sentence' | 'summary' | 'topic' | 'writer'
  /** The share of such descriptions that are good; an author's and a writer's are not judged, and have `1`. */
  confidence: number
  /** Up to three other texts. */
  alternatives: Alternative[]
  /** Whether its confidence is under a half, so that the page needs an author. */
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

/** How a description came about. */
export type Provenance = Pick<
  PageDescription,
  'confidence' | 'origin' | 'reason'
>

/** Make a description that was not picked among others. */
export function descriptionOf(
  text: string,
  {confidence, origin, reason = 'off-topic'}: Provenance
): PageDescription {
  const weak = isWeak(confidence)
  return {
    text,
    origin,
    confidence,
    weak,
    ...(weak && {reason}),
    alternatives: []
  }
}

/** Stands for the description of a page that has no prose to pick from. */
export function noDescription(): PageDescription {
  return descriptionOf('', {
    origin: 'sentence',
    confidence: 0,
    reason: 'not-prose'
  })
}
