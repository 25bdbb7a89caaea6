import {primaryLanguage} from '@unified-topic/core'
import type {Status} from '@unified-topic/core/page'
import type {Block} from '@unified-topic/core/prose'
import type {Readable} from '@unified-topic/describe'

/** What a page is: a `list` of other pages is worth a link, while an `index` is only a way to them, and a `copy` repeats another. */
export type Kind = 'content' | 'copy' | 'index' | 'list'

/** How a description that repeats its page's opening ends: `whole` at the end of a sentence, `open` within one. */
export interface Cut {
  ending: 'open' | 'whole'
  /** Whether no author would have written it so: it runs blocks together, or trails off in the middle of the text. */
  isPlain: boolean
}

/** All that is known of a page of a site, whether it was read from its source or from its HTML. */
export interface SitePage {
  /** What it is called in results: its file, as it was named or found. */
  id: string
  /** Its path from the top of its site. */
  path: string
  readonly title: string
  /** The language that it declares. */
  readonly language: string | undefined
  /** Its address, where that is known. */
  url: string | undefined
  /** When it was published, in milliseconds. */
  date: number | undefined
  /** Its author's tags. */
  tags: string[]
  kind: Kind
  isHome: boolean
  /** Why nothing may list it, if there is a reason. */
  status: Status | undefined
  /** Its place in the site's navigation. */
  place?:
    {rank: number; section: string | undefined; isPost?: boolean} | undefined
  /** The descriptions in its head, which may be the theme's; those for search engines come first. */
  declared: string[]
  /** How the first of those repeats its opening, if it does. */
  cut?: Cut | undefined
  /** Its text and its front matter. */
  text: Readable
  /** Why it could be read only in part. */
  problems: string[]
  /** Get its first blocks, which say what it is about. */
  opening(): Block[]
}

const homeFile =
  /^(?:([^/]+)\/)?(?:_?index|readme)(?:\.[a-z]{2}(?:-\w+)?)?\.\w+$/i

/** Tell whether a path from the top of a site is its home page, or that of a language's folder. */
export function isHomePath(path: string, language?: string): boolean {
  const [isIndex, folder] = homeFile.exec(path) ?? []
  const own = primaryLanguage(language)
  return Boolean(
    isIndex && (!folder || (own && primaryLanguage(folder) === own))
  )
}
