import type {Position} from 'unist'

/** A sentence in several forms. */
export interface SentenceForms {
  original: string
  /** Its number, if it opens an item of a numbered list. */
  listItem?: number
  /** Without a list number or a news agency's dateline. */
  actual: string
  /** Its words in lower case. */
  normalized: string
  /** Its words but for stop words. */
  tokenized: string[]
}

/** The parts of a score, which add up to it. */
export interface Scores {
  /** Shares its words with the whole document. */
  tfidfScore: number
  /** Is central among the sentences. */
  textRankScore: number
  /** Brings in words that the rest goes on about. */
  coverageScore: number
  /** Stands early. */
  positionScore: number
  /** Has words of the title. */
  titleScore: number
  /** Opens a section, echoes its heading or has emphasis. */
  nodeScore: number
  /** Opens an item of the document's numbered list. */
  liScore: number
  /** Says what the document sets out to do, and needs no other sentence. */
  cueScore: number
  /** Is 0, or less for great or slight length. */
  lengthScore: number
  /** Is 0, or less for poor readability. */
  readabilityScore: number
  /** Is 0, or less for the credit of a picture. */
  attributionScore: number
  /** Follows `tokenWeightFunction`. */
  weightScore: number
}

/** A picture that goes with a sentence. */
export interface Media {
  type: 'gif' | 'image'
  url: string
  width: number
  height: number
  /** Whether it is the page's own, and not the preview of a link. */
  embedded: boolean
  title: string
}

/** A scored sentence. */
export interface Item extends Scores {
  /** Its place among the candidates; the title's is -1. */
  index: number
  sentence: SentenceForms
  position: Position | undefined
  /** The size of `readabilityScore`, as a positive number. */
  readabilityPenalty: number
  score: number
  media?: Media
}

/** The summary of a document. */
export interface Summary {
  title: string | undefined
  /** The best sentences in document order, after the title where one is given. */
  extractive: string[]
  /** Shorter forms of them, if any differs. */
  abstractive?: string[]
  /** With `detailed` or `media`, the item of each sentence in `extractive`. */
  topItems?: Item[]
  /** With `detailedAll`, every candidate, the best first. */
  items?: Item[]
  /** What could not be fetched, or was left out. */
  warnings?: string[]
}
