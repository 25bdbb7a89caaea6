import type {Block, Mark, Prose, Role} from '../../blocks/block.js'

/** The order in which dialects are applied; within one stage, it makes no difference. */
export const stages = [
  // A site's own syntax.
  'own',
  // Syntax that may hold any other.
  'outer',
  // Tags with a shape of their own, between signs that other dialects have too.
  'shortcode',
  // Any tag between some signs.
  'template',
  'markup',
  // What is left between plain braces, brackets and colons.
  'leftover'
] as const

/** A syntax that parsers leave as text, as data. */
export interface Dialect {
  /** The source of a pattern that each block in this syntax matches; no other block is looked at. */
  signs?: string
  /** When it is applied, where its syntax overlaps another's (default: `'markup'`). */
  stage?: (typeof stages)[number]
  /** Comments, which may span blocks and never show. */
  comments?: CommentRule[]
  /** Lines that are a block of their own, even in the middle of a paragraph. */
  lines?: LineRule[]
  /** Stretches of blocks that are set apart from the prose. */
  regions?: RegionRule[]
  /** Blocks whose role shows in their text. */
  blocks?: BlockRule[]
  /** Syntax within a block, in the order that it is removed. */
  inline?: InlineForm[]
  /** Syntax that shows as more than words, with the way to write it in plain Markdown, for excerpts. */
  rewrites?: Rewrite[]
  /** A block that is only a comment, whose first group may be the excerpt marker. */
  marker?: RegExp
  /** Sources of patterns for the classes that it gives to elements, by what those are. */
  classes?: Partial<Record<ElementKind, string>>
  /** Sources of patterns for the names of its components, likewise. */
  components?: Partial<Record<ElementKind, string>>
  /** The source of a pattern for the start of the anchors that its footnote marks link to. */
  footnotes?: string
}

/** A part of a page's source, and the Markdown that shows the same; its pattern has the flag `y`, and begins at one of `{!?=$\\`. */
export interface Rewrite {
  pattern: RegExp
  to(match: RegExpExecArray): string
  /** Whether what it holds may have more such syntax. */
  nests?: boolean
}

/** What an element is by its name; a `lead` holds the page's opening. */
export type ElementKind =
  'aside' | 'caption' | 'hidden' | 'label' | 'lead' | 'listItem' | 'title'

/** A comment; both patterns have the flag `g`. */
export interface CommentRule {
  opens: RegExp
  closes: RegExp
  /** Whether one that begins a line and is never closed lasts to the end of the page. */
  mayStayOpen?: boolean
}

/** What rules know about the page. */
export interface Context {
  syntax: Prose['dialect']
  source: string | undefined
  settings: {keepMd: boolean}
  /** Get the first groups of all matches of a global pattern in the source, in lower case. */
  namesIn(pattern: RegExp): ReadonlySet<string>
  /** Get the text at a path of keys in the front matter. */
  field(path: string[]): string | undefined
  /** Get the text at a path of keys in the option `variables`. */
  variable(path: string[]): string | undefined
}

/** A test that a match must pass as well. */
export type Condition = (
  match: RegExpExecArray,
  context: Context,
  block: Block
) => boolean

/** A line that is split off; its pattern has the flags `gm`. */
export interface LineRule {
  /** Whether it may begin in code or with an escape. */
  inCode?: boolean
  /** Its role, where it is no prose. */
  role?: Role
  pattern: RegExp
  when?: Condition
}

/** A stretch of blocks, from one that `opens` matches. */
export interface RegionRule {
  opens: RegExp
  when?: Condition
  /** The role of its blocks; with `paragraph`, they keep their own. */
  role: Role | ((match: RegExpExecArray) => Role)
  /** What its last block matches, or a maker of a test that is called with each block in turn. */
  closes: RegExp | ((match: RegExpExecArray) => (text: string) => boolean)
  /** Whether its first block is only syntax. */
  fenced?: boolean
  /** What it shows the page to be written in. */
  reveals?: Prose['dialect']
}

/** A block that has a role by its text. */
export interface BlockRule {
  pattern: RegExp
  role: Role
  when?: Condition
  /** Whether the match is a title that goes, and the role lasts for as long as a quote around it does. */
  isTitle?: boolean
  /** Whether the block before it is its term. */
  defines?: boolean
}

/** Syntax within a block; all of a match goes but its group `text`. Its pattern has the flags `dg`. */
export interface InlineForm {
  pattern: RegExp
  when?: Condition
  mark?: Mark['type']
  /** What stands before and after the text, in place of the syntax. */
  wrap?: (text: string) => [string, string]
  /** Get the words that it stands for; where they are not known, it is a hole. */
  words?: (match: RegExpExecArray, context: Context) => string | undefined
  /** Get what stands for it and the inline code that it opens or stands before; with no `words`, both stay. */
  code?: (
    content: string,
    match: RegExpExecArray,
    context: Context
  ) => {words?: string; mark?: Mark['type']}
  /** Whether it may as well be a widget, and so goes where it stands before a whole sentence. */
  mayBeWidget?: boolean
  /** Whether it is Markdown, which `keepMd` keeps. */
  markdown?: boolean
  /** Whether it counts inside inline code too. */
  inCode?: boolean
}

/** Make the pattern of an inline form, from alternatives. */
export function form(...sources: string[]): RegExp {
  return new RegExp(sources.join('|'), 'dg')
}

/** Make the pattern of a whole line, from alternatives. */
export function line(...sources: string[]): RegExp {
  return new RegExp(String.raw`^[ \t]*(?:${sources.join('|')})[ \t]*$`, 'gm')
}
