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

/** Find the excerpt of a tree, which is left as it is; `page` says what it was made from. */
export function excerptOf(
  given: Root,
  settings: ExcerptSettings,
  page: Pick<Prose, 'dialect' | 'matter'>
): ExcerptWithTrees {
  const layout = new Layout(given)
  const {source, tree} = layout
  // Only a rendered page has a layout around its content.
  const content =
    page.dialect === 'html'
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

  const opening = findOpening(final, splitterOf(prose, settings), settings)
  const halves = halvesOf(layout, bodyOf(content), {final, read}, opening)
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

/** An introduction under the title belongs to the body. */
function bodyOf({opening, root}: Content): Parents {
  return opening.length > 1 && root.type === 'element'
    ? {type: 'root', children: [...opening.slice(1), root]}
    : root
}
