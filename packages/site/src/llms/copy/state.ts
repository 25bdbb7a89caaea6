import type {Element, ElementContent} from 'hast'
import type {Panels} from '../../built/panels.js'

/** The footnotes of a page. */
export interface Footnotes {
  /** What stands for a mark in the text, or for a link back to one. */
  marks: Map<Element, string>
  /** Each note with its label. */
  notes: Map<Element, string>
}

/** Markdown that runs on within a line, or a list of blocks. */
export type Markdown = string | string[]

/** Turn an element into Markdown; no answer leaves it to the next handler. */
export type Handler = (element: Element, state: State) => Markdown | undefined

/** What handlers know of their page, and how they convert what is in an element. */
export interface State extends Panels {
  footnotes: Footnotes
  /** The elements around the current one, the innermost last. */
  ancestors: Element[]
  /** Convert nodes, as blocks only if any is one. */
  all(nodes: ElementContent[]): Markdown
  blocks(nodes: ElementContent[]): string[]
  /** Convert nodes to one line, whatever they are. */
  line(nodes: ElementContent[]): string
}
