import type {Counts} from './terms.js'

/** Words that a page uses as one term. */
export interface Phrase {
  /** Its terms, between spaces. */
  key: string
  name: string
  /** How much the page is about it, going by that page alone. */
  weight: number
  inTitle: boolean
}

/** A page among the others of its language, with all that comparing needs and none of its text. */
export interface Member {
  id: string
  /** The keys of its author's tags. */
  tags: string[]
  isListed: boolean
  /** What it shares with its translations. */
  translationKey: string
  /** What it shares with a copy of its text. */
  digest: number
  counts: Counts
  /** The terms of its title and of its text, in order. */
  title: Int32Array
  text: Int32Array
  /** Its own keyphrases, on a site that has no tags. */
  phrases: Phrase[]
}
