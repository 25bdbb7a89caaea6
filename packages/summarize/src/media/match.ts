import {countShared, type Candidate} from '../document.js'
import type {Media} from '../types.js'

/** A picture, with what ties it to the text. */
export interface Placed {
  media: Media
  /** The terms of its title, caption or description. */
  terms: Set<string>
  /** The index of the block that shows it or links to it. */
  blockIndex: number
}

/** Give each sentence at most one picture, and each picture to one sentence, the closest pairs first. */
export function matchMedia(
  chosen: Candidate[],
  pictures: Placed[]
): Map<Candidate, Media> {
  const pairs = chosen.flatMap((candidate) =>
    pictures.map((picture) => ({
      candidate,
      picture,
      fit: fitOf(candidate, picture)
    }))
  )
  const matches = new Map<Candidate, Media>()
  const used = new Set<string>()

  for (const {candidate, picture, fit} of pairs.sort((a, b) => b.fit - a.fit)) {
    if (fit === 0 || matches.has(candidate) || used.has(picture.media.url))
      continue
    matches.set(candidate, picture.media)
    used.add(picture.media.url)
  }

  return matches
}

/** A picture further away than this many blocks needs words in common. */
const reach = 4

function fitOf({blockIndex, terms}: Candidate, picture: Placed): number {
  const nearness = Math.max(
    0,
    1 - Math.abs(blockIndex - picture.blockIndex) / reach
  )
  return (
    countShared(picture.terms, terms) / Math.sqrt(picture.terms.size + 1) +
    nearness / 2
  )
}
