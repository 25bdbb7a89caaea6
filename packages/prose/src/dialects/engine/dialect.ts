import type {Block, Mark, Prose, Role} from '../../blocks/block.js'
import type {Settings} from '../../options.js'

/** A syntax that parsers leave as text, as data. */
export interface Dialect {
  /** The source of a pattern that each block in this syntax matches; no other block is looked at. */
  signs?: string
  /** Lines that are a block of their own, even in the middle of a paragraph. */
  lines?: LineRule[]
  /** Stretches of blocks that are set apart from the prose. */
  regions?: RegionRule[]
  /** Blocks whose role shows in their text. */
  blocks?: BlockRule[]
  /** Syntax within a block, in the order that it is removed. */
  inline?: InlineForm[]
  /** A block that is only a comment, whose first group may be the excerpt marker. */
  marker?: RegExp
}

/** What rules know about the page. */
export interface Context {
  syntax: Prose['dialect']
  source: string | undefined
  settings: Settings
  /** Get the first groups of all matches of a global pattern in the source, in lower case. */
  namesIn(pattern: RegExp): ReadonlySet<string>
}

/** A test that a match must pass as well. */
export type Condition = (
  match: RegExpExecArray,
  context: Context,
  block: Block
) => boolean

/** A line that is split off; its pattern has the flags `gm`. */
export interface LineRule {
  pattern: RegExp
  when?: Condition
}

/** A stretch of blocks, from one that `opens` matches. */
export interface RegionRule {
  opens: RegExp
  when?: Condition
  role: Role | ((match: RegExpExecArray) => Role)
  /** What its last block matches, or a maker of a test that is called with each block in turn. */
  closes: RegExp | ((match: RegExpExecArray) => (text: string) => boolean)
  /** Whether the match is syntax: all of its `block`, or its first `line`. */
  fence?: 'block' | 'line'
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
}

/** Syntax within a block; all of a match goes but its group `text`. Its pattern has the flags `dg`. */
export interface InlineForm {
  pattern: RegExp
  when?: Condition
  mark?: Mark['type']
  /** What stands before and after the text, in place of the syntax. */
  wrap?: (text: string) => [string, string]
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
