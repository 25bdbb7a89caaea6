import type {Reason} from '@unified-topic/core/description'

/** What is known of one page. */
export interface AnalyzedPage {
  id: string
  /** Its title, or `''`. */
  title: string
  /** Its author's description, or else the one that it gets; `''` where it has no prose. */
  description: string
  language: string
  /** Its author's tags. */
  tags: string[]
  /** Tags that it lacks, the best first, with scores from 0 to 1. */
  suggestedTags: Array<{name: string; score: number}>
  /** The pages most like it, the best first, with scores from 0 to 1. */
  related: Array<{id: string; score: number}>
  /** Its address, where that is given or in its front matter. */
  url?: string
  /** Set for a draft, a redirect, or a page that is behind a password or kept from search engines, which no other page leads to. */
  unlisted?: true
}

/** What is known of a site. */
export interface Site {
  /** Its pages, in the order given. */
  pages: AnalyzedPage[]
  /** The pages whose description needs an author, the least sure first. */
  weakDescriptions: Array<{
    id: string
    confidence: number
    reason: Reason | 'no-prose'
  }>
  /** The ids of pages that share one description. */
  duplicateDescriptions: string[][]
  /** Spellings of what is one tag, the commonest first. */
  similarTags: string[][]
  /** Tags that only one page has. */
  singleTags: string[]
  /** The pages that could be read only in part, and why. */
  warnings: Array<{id: string; message: string}>
}
