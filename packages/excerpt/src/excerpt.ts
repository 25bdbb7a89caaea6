import {
  classify,
  observe,
  splitterOf,
  type Block,
  type Prose
} from '@unified-topic/prose'
import type {Parents, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {toText} from 'hast-util-to-text'
import {contentOf, readHast, type Content} from 'rehype-topic/internal'
import {clean} from './clean.js'
import {halvesOf} from './halves.js'
import {Layout} from './layout.js'
import {findOpening, leavesProse} from './opening.js'
import type {ExcerptSettings} from './options.js'

/** The opening of a document, and the document without it. */
export interface Excerpt {
  /** The opening as sanitized HTML. */
  html: string
  /** The opening as plain text. */
  text: string
  /** The body without the opening, as sanitized HTML. */
  rest: string
  /** Whether more prose follows the opening. */
  truncated: boolean
}

/** An excerpt with its halves as trees too. */
export interface ExcerptWithTrees extends Excerpt {
  tree: Root
  restTree: Root
}

/** What a tree was made from. */
export interface Origin extends Pick<Prose, 'dialect' | 'matter'> {
  /** Whether it has been taken out of its page's layout already. */
  isContent?: boolean
}

/** Find the excerpt of a tree, which is left as it is. */
export function excerptOf(
  given: Root,
  settings: ExcerptSettings,
  page: Origin
): ExcerptWithTrees {
  const {body, final, layout, prose, read} = readTree(given, settings, page)
  const opening = findOpening(final, splitterOf(prose, settings), settings)
  const halves = halvesOf(layout, body, {final, read}, opening)
  const excerpt = clean(halves.excerpt, 'excerpt', settings.baseUrl)
  const restTree = clean(halves.rest, 'rest', settings.baseUrl)

  return {
    html: toHtml(excerpt),
    text: toText(excerpt).trim(),
    rest: toHtml(restTree),
    truncated: leavesProse(final, opening),
    tree: excerpt,
    restTree
  }
}

/** Get all of a tree as the rest of an excerpt, and tell what kinds of text it has. */
export function restOf(
  given: Root,
  settings: ExcerptSettings,
  page: Origin
): {html: string; hasProse: boolean; hasText: boolean} {
  const {body, final, layout, read} = readTree(given, settings, page)
  const nothing = {taken: new Map<Block, number>(), marked: false}

  return {
    html: toHtml(
      clean(
        halvesOf(layout, body, {final, read}, nothing).rest,
        'rest',
        settings.baseUrl
      )
    ),
    hasProse: final.some(({role}) => role === 'paragraph'),
    hasText: leavesProse(final, nothing)
  }
}

function readTree(given: Root, settings: ExcerptSettings, page: Origin) {
  const layout = new Layout(given)
  const {source, tree} = layout
  // Only a rendered page has a layout around its content.
  const content =
    page.dialect === 'html' && !page.isContent
      ? contentOf(tree, settings.mainSelector)
      : {root: tree, opening: [], inLayout: false}
  const prose = {...readHast(tree, {settings, source}, content), ...page}
  const read: Block[] = []
  const final = [
    ...classify(
      {...prose, blocks: observe(prose.blocks, (block) => read.push(block))},
      settings
    )
  ]

  return {body: bodyOf(content), final, layout, prose, read}
}

/** Get the body of a page, to which an introduction under its title belongs. */
export function bodyOf({opening, root}: Content): Parents {
  return opening.length > 1 && root.type === 'element'
    ? {type: 'root', children: [...opening.slice(1), root]}
    : root
}
