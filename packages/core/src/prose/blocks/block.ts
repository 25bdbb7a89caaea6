import type {Range} from '../../index.js'
import type {Position} from 'unist'

/**
 * What a block is to a reader of the page.
 *
 * A `label` is text that says little on its own, such as a greeting or a byline.
 * An `excerptEnd` and a `rule` only mark a place, and have no text.
 */
export type Role =
  | 'aside'
  | 'caption'
  | 'code'
  | 'excerptEnd'
  | 'heading'
  | 'label'
  | 'listItem'
  | 'navigation'
  | 'paragraph'
  | 'quote'
  | 'rule'
  | 'table'

/** How a mark was written, for the options that keep syntax. */
export interface Syntax {
  kind: 'html' | 'markdown'
  open: string
  close: string
}

/** What a document says about one of its pictures. */
export interface Picture {
  alt?: string | undefined
  width?: number | undefined
  height?: number | undefined
}

/**
 * Inline formatting, apart from where it applies.
 *
 * A `hole` is a template tag whose words are not known, `verbatim` text is safe from
 * every dialect, and `meta` is an author's name, a date or the like.
 */
export interface Formatting {
  type:
    | 'code'
    | 'emphasis'
    | 'escape'
    | 'hole'
    | 'image'
    | 'link'
    | 'meta'
    | 'other'
    | 'small'
    | 'strong'
    | 'subscript'
    | 'superscript'
    | 'verbatim'
  url?: string | undefined
  picture?: Picture | undefined
  syntax?: Syntax | undefined
  /** Where it stands in the source, syntax included. */
  origin?: Range | undefined
}

/** Inline formatting over a range of text. */
export interface Mark extends Formatting, Range {
  /** For an escape or a character reference, its spelling in the source. */
  written?: string
}

/** Text with its marks, and a way back to the source. */
export interface RichText {
  text: string
  /** Outer marks come before the marks that they hold. */
  marks: Mark[]
  /** Find the part of the source that the character at `index` came from. */
  locate: (index: number) => Range | undefined
}

/** A run of text with a role: the one model that every reader produces. */
export interface Block extends RichText {
  role: Role
  /** The rank of a heading. */
  depth?: number | undefined
  /** The number of an item in an ordered list. */
  ordinal?: number | undefined
  /** Whether it is the header row of a table. */
  header?: boolean | undefined
  /** Whether it lies loose in a page's layout, outside any paragraph. */
  loose?: boolean | undefined
  /** Whether its Markdown is not parsed, as inside a component with no blank lines. */
  unparsed?: boolean | undefined
  /** Whether it is the definition of the term before it. */
  defines?: boolean | undefined
  /** The language that a sentence was read in. */
  language?: string | undefined
  /** Whether it follows the block before it with no blank line between. */
  tight: boolean
  /** What it shares with the other blocks of its innermost quote or box. */
  box?: object | undefined
  /** The white space before it in the source. */
  before: string
  position: Position | undefined
}

/** A document as a reader gives it. */
export interface Prose {
  blocks: Iterable<Block>
  /** The text that the blocks' offsets count in. */
  source?: string | undefined
  /** The title in a page's head. */
  title?: string | undefined
  /** The address in a page's `<base>`. */
  base?: string | undefined
  /** The `<meta>` tags in a page's head, by their names in lower case. */
  head?: ReadonlyMap<string, string> | undefined
  language?: string | undefined
  /** What it is written in, where that is not Markdown; `html` is a rendered page, and `text` has no syntax at all. */
  dialect?: 'comment' | 'html' | 'mdx' | 'text' | undefined
  /** Its front matter, where a host has parsed that. */
  matter?: unknown
  /** Turn a range of `source` into a position in the user's file. */
  toPosition?: ((range: Range) => Position) | undefined
}
