import {validInXml} from '@unified-topic/core'
import {
  classify,
  edit,
  splitterOf,
  type Block,
  type Prose
} from '@unified-topic/core/prose'
import type {Element, Parents, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {toText} from 'hast-util-to-text'
import {findAll} from 'rehype-topic/elements'
import {ignoredElements, ignoredNodes} from 'rehype-topic/ignore'
import {mainOf} from 'rehype-topic/main-content'
import {contentOf, readHast} from 'rehype-topic/read'
import {clean} from './clean.js'
import {halvesOf} from './halves.js'
import {Layout} from './layout.js'
import {findEnd, furnitureIn} from './opening.js'
import type {ExcerptSettings} from './options.js'
import {isFootnotes, treatmentOf} from './treatment.js'

/** The opening of a document, and the document without it. */
export interface Excerpt {
  /** The beginning of the page as HTML, without its title, badges and bylines. */
  html: string
  /** The same as plain text. */
  text: string
  /** All that follows, as HTML. */
  rest: string
  /** Whether anything follows. */
  truncated: boolean
}

/** An excerpt with its halves as trees too. */
export interface ExcerptWithTrees extends Excerpt {
  tree: Root
  restTree: Root
}

/** What a tree was made from. */
export interface Origin extends Pick<Prose, 'dialect' | 'matter'> {
  /** Whether it is a whole web page, with a layout around its content. */
  isWebPage: boolean
}

/** Tell whether some HTML is a whole page, and not only the content of one. */
export function isWebPage(html: string): boolean {
  return /<(?:!doctype|html|body|main)[\s>]/i.test(html)
}

/** Get the content of a document, which a web page has inside its layout. */
export function bodyOf(
  tree: Root,
  page: Origin,
  {mainSelector}: ExcerptSettings
): Parents {
  if (!page.isWebPage && mainSelector === undefined)
    return findAll(tree, ({tagName}) => tagName === 'body')[0] ?? tree
  const {opening, root} = contentOf(tree, mainSelector)
  const main = mainOf(tree, root, mainSelector)
  // An introduction under the title belongs to it.
  return main === root && opening.length > 1 && root.type === 'element'
    ? {type: 'root', children: [...opening.slice(1), root]}
    : main
}

/** Part some content, which is left as it is; where it only `goesOn` from an earlier part, all of it is the rest. */
export function excerptOf(
  body: Parents,
  settings: ExcerptSettings,
  page: Origin,
  goesOn = false
): ExcerptWithTrees {
  const ignored = ignoredElements(settings.ignore, body)
  const isIgnored = ignoredNodes(settings.ignore)
  const notes: Element[] = []
  const layout = new Layout(body, (element) => {
    if (isFootnotes(element)) notes.push(element)
    return ignored.has(element) || isIgnored(element)
      ? 'drop'
      : treatmentOf(element, page.isWebPage, settings.sanitize)
  })
  const {source, tree} = layout
  const reading = {...settings, ignore: undefined}
  const prose = {
    ...readHast(
      tree,
      {settings: reading, source},
      {root: tree, opening: [], inLayout: false}
    ),
    dialect: page.dialect,
    matter: page.matter
  }
  const wholes = new Map(
    Array.from(layout.wholes, ([picture, whole]) => [
      picture.properties.src,
      whole
    ])
  )
  const wholesIn = ({marks}: Block) =>
    marks.flatMap(({type, url}) => (type === 'image' && wholes.get(url)) || [])

  // Real code is kept whole, so what has that role is syntax, such as an import or a fence.
  const all = [...classify(prose, reading)]
    .filter(({role}) => role !== 'code')
    .map((block) =>
      block.role === 'excerptEnd'
        ? {...block, text: '', marks: []}
        : withoutExpressions(block)
    )
  const furniture = goesOn ? new Set() : furnitureIn(all, wholesIn)
  const blocks = all.filter(
    (block) =>
      !furniture.has(block) &&
      (block.text !== '' ||
        block.role === 'excerptEnd' ||
        wholesIn(block).length > 0)
  )
  const notesStart = notes[0] ? layout.startOf(notes[0]) : Infinity
  const startOf = (block: Block) =>
    block.locate(0)?.start ?? Number(block.marks.at(-1)?.url ?? 0)
  const end = goesOn
    ? undefined
    : findEnd(
        blocks.filter(
          (block) => block.role === 'excerptEnd' || startOf(block) < notesStart
        ),
        splitterOf(prose, reading),
        settings,
        wholesIn
      )

  const halves = halvesOf(layout, blocks, end)
  const [excerpt, restTree] = [
    clean(halves.excerpt, 'excerpt', settings),
    clean(halves.rest, 'rest', settings)
  ]
  const rest = validInXml(toHtml(restTree)).trim()

  return {
    html: validInXml(toHtml(excerpt)).trim(),
    text: validInXml(toText(excerpt)).trim(),
    rest,
    truncated: rest !== '',
    tree: excerpt,
    restTree
  }
}

/** An expression of MDX is a program, which no reader of the page sees. */
function withoutExpressions(block: Block): Block {
  const holes = block.marks.filter(
    ({start, type}) =>
      type === 'hole' &&
      /^(?:\{(?![{%])|<)/.test(block.text.slice(start, start + 2))
  )
  return edit(
    block,
    holes
      .sort((a, b) => a.start - b.start)
      .map(({end, start}) => ({start, end, value: ''}))
  )
}
