import type {Counts} from './terms.js'

/** Words that a page uses as one term. */
export interface Phrase {
  /** What its spellings have in common, with a space between its words. */
  key: string
  name: string
  /** How much the page is about it, going by that page alone. */
  weight: number
  inTitle: boolean
  inHeading: boolean
  /** How often the text has it, and how often as a noun or with a name's capitals. */
  count: number
  asNoun: number
  asName: number
}

/** A page among the others of its language, with all that comparing needs and none of its text. */
export interface Member {
  id: string
  /** The keys of its author's tags. */
  tags: string[]
  /** The names of its section or its folders. */
  sections: string[]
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
