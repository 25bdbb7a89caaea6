import {detached} from '@unified-topic/core'
import type {Element, ElementContent, Parents} from 'hast'
import {classesOf, kindOf} from 'rehype-topic/names'
import {calloutKindOf} from './callouts.js'
import {
  attributeOf,
  blockTags,
  isAnchor,
  rankOf,
  silentTags
} from './elements.js'

/** What the markup says of a part, which alone removes no prose; `related` links to a licence, or to the page before or after. */
export type Hint =
  'article' | 'code' | 'comments' | 'label' | 'related' | 'theme'

/** A block of a page, with all that the site needs to tell whether it is content. */
export interface Part {
  /** What it shares with the parts that stand in the same place of other pages' layouts. */
  slot: number
  hint: Hint | undefined
  /** The blocks in it; a part with none is a run of text. */
  parts: Part[] | undefined
  /** The start of its text, and a hash of all of it. */
  text: string
  hash: number
  /** How many characters it has, and how many of them are in links to the site, or to this very page. */
  size: number
  linked: number
  anchored: number
  /** The pages that it links to. */
  links: Link[] | undefined
  /** Its rank, if it is a heading. */
  rank: number
  /** Whether it is a paragraph, a list or a table as Markdown makes them. */
  isPlain: boolean
  /** Whether it shows a picture or a player. */
  hasMedia: boolean
}

export interface Link {
  url: string
  text: string
}

/** What an outline needs to know of its page. */
export interface Context {
  /** Get the address of a link: none if it leaves the site, and `''` if it stays on the page. */
  resolve(href: string): string | undefined
  isLeftOut(element: Element): boolean
  /** Gets the element or the run of nodes that each part stands for. */
  nodes: Map<Part, Element | ElementContent[]>
}

/** This much of a part's text is kept. */
const sampleSize = 160

/** A shorter text may be a label with a date or a count in it. */
const longestLabel = 120

const mediaTags = /^(?:audio|embed|iframe|img|math|object|video)$/
const themeRoles = /^(?:banner|complementary|contentinfo|navigation)$/
const comments =
  /^(?:comments?(?:[-_]?(?:area|list|section|wrap\w*|container))?|disqus\w*|respond)$/i
const themeName = /copyright|licen[cs]e|prev-?next|edit|feedback|reward|widget/i

/** Reduce the content of a page to its blocks. */
export function outlineOf(
  element: Element,
  context: Context,
  above = 0,
  link?: string
): Part {
  const slot = hashOf(`${element.tagName}.${stableClassOf(element)}`, above)
  const href =
    element.tagName === 'a' ? attributeOf(element, 'href') : undefined
  const target = href === undefined ? link : context.resolve(href)
  const part = emptyPart(slot, hintOf(element))
  part.rank = rankOf(element)
  part.isPlain =
    element.tagName === 'table' ||
    (/^(?:dl|ol|p|ul)$/.test(element.tagName) && !element.properties.className)
  context.nodes.set(part, element)

  if (!holdsBlocks(element))
    return measured(part, element.children, context, target)

  const parts: Part[] = (part.parts = [])
  let run: ElementContent[] = []
  const endRun = () => {
    if (run.some((node) => node.type !== 'text' || /\S/.test(node.value))) {
      const own = emptyPart(hashOf('', slot), undefined)
      context.nodes.set(own, run)
      parts.push(measured(own, run, context, target))
    }

    run = []
  }

  for (const child of element.children) {
    if (
      child.type === 'comment' ||
      (child.type === 'element' && isAbsent(child, context))
    )
      continue
    if (
      child.type === 'element' &&
      (blockTags.has(child.tagName) ||
        (holdsBlocks(child) && !silentTags.has(child.tagName)))
    ) {
      endRun()
      parts.push(outlineOf(child, context, slot, target))
    } else run.push(child)
  }

  endRun()
  for (const each of parts) {
    part.size += each.size
    part.linked += each.linked
    part.anchored += each.anchored
    part.hasMedia ||= each.hasMedia
  }

  return part
}

/** List the runs of text in a part, in order. */
export function leavesOf(part: Part, found: Part[] = []): Part[] {
  if (!part.parts) found.push(part)
  else for (const each of part.parts) leavesOf(each, found)
  return found
}

/** List a part and all those in it, in order, but for some that are skipped. */
export function partsOf(
  part: Part,
  skipped?: Set<Part>,
  found: Part[] = []
): Part[] {
  if (skipped?.has(part)) return found
  found.push(part)
  for (const each of part.parts ?? []) partsOf(each, skipped, found)
  return found
}

function isUnseen(element: Element, context: Context): boolean {
  return silentTags.has(element.tagName) || context.isLeftOut(element)
}

/** An icon or a formula has no text here, but may have some in a copy. */
function isAbsent(element: Element, context: Context): boolean {
  const mayShow =
    element.tagName === 'svg' ||
    String(element.properties.type).startsWith('math/')
  return mayShow ? context.isLeftOut(element) : isUnseen(element, context)
}

/** A paragraph, a plain list and a table of data are each one run. */
function holdsBlocks(element: Element): boolean {
  const {tagName} = element
  if (tagName === 'p' || tagName === 'pre' || rankOf(element)) return false
  if (/^(?:dl|ol|table|ul)$/.test(tagName))
    return has(
      element,
      (each) => rankOf(each) > 0 || each.tagName === 'article'
    )
  return has(element, (each) => blockTags.has(each.tagName))
}

function has(parent: Parents, test: (element: Element) => boolean): boolean {
  return parent.children.some(
    (child) => child.type === 'element' && (test(child) || has(child, test))
  )
}

function measured(
  part: Part,
  nodes: ElementContent[],
  context: Context,
  link: string | undefined
): Part {
  let text = ''

  function visit(node: ElementContent, target: string | undefined): void {
    if (node.type === 'text') {
      const {length} = node.value.trim()
      text += node.value
      part.size += length
      if (target) part.linked += length
      else if (target === '') part.anchored += length
    }

    if (node.type !== 'element' || isUnseen(node, context) || isAnchor(node))
      return
    const href = node.tagName === 'a' ? attributeOf(node, 'href') : undefined
    const own = href === undefined ? undefined : context.resolve(href)
    const start = text.length
    part.hasMedia ||= mediaTags.test(node.tagName)
    if (node.tagName === 'pre') part.hint ??= 'code'
    if (href !== undefined && isRelated(node)) part.hint = 'related'
    for (const child of node.children) visit(child, own ?? target)
    if (own)
      (part.links ??= []).push({url: own, text: sampleOf(text.slice(start))})
    if (node.tagName === 'br' || blockTags.has(node.tagName)) text += ' '
  }

  for (const node of nodes) visit(node, link)
  part.text = sampleOf(text)
  part.hash = hashOf(
    part.size < longestLabel ? part.text.replaceAll(/\d+/g, '0') : text.trim()
  )
  if (link) (part.links ??= []).push({url: link, text: part.text})
  return part
}

function isRelated(link: Element): boolean {
  return (
    /\b(?:license|next|prev)\b/.test(attributeOf(link, 'rel') ?? '') ||
    /^[np]$/.test(attributeOf(link, 'accessKey') ?? '')
  )
}

function sampleOf(text: string): string {
  return detached(
    text
      .trim()
      .slice(0, 3 * sampleSize)
      .replaceAll(/\s+/g, ' ')
      .slice(0, sampleSize)
  )
}

function emptyPart(slot: number, hint: Hint | undefined): Part {
  return {
    slot,
    hint,
    parts: undefined,
    text: '',
    hash: 0,
    size: 0,
    linked: 0,
    anchored: 0,
    links: undefined,
    rank: 0,
    isPlain: false,
    hasMedia: false
  }
}

function hintOf(element: Element): Hint | undefined {
  const {properties, tagName} = element
  if (tagName === 'pre') return 'code'
  if (tagName === 'article') return 'article'
  if (/^(?:body|html|main)$/.test(tagName) || rankOf(element)) return
  if (
    calloutKindOf(element) !== undefined ||
    /footnote|endnote/.test(
      `${String(properties.className)} ${String(properties.id)}`
    )
  )
    return
  if (
    /^(?:aside|footer|form|nav)$/.test(tagName) ||
    themeRoles.test(String(properties.role))
  )
    return 'theme'
  if (tagName === 'header' || tagName === 'time') return 'label'
  if (!properties.className && !properties.id) return

  const names = [
    ...classesOf(element),
    tagName === 'div' ? String(properties.id ?? '') : ''
  ]
  if (names.some((name) => comments.test(name))) return 'comments'
  const kind = kindOf(element)
  if (
    kind === 'chrome' ||
    kind === 'overlay' ||
    names.some((name) => themeName.test(name))
  )
    return 'theme'
  return kind === 'label' ? kind : undefined
}

/** Classes with a number in them, and later ones, often differ from page to page. */
function stableClassOf(element: Element): string {
  return element.tagName === 'body'
    ? ''
    : (classesOf(element)[0]?.replaceAll(/\d+/g, '') ?? '')
}

function hashOf(text: string, seed = 0): number {
  let hash = seed ^ 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193)
  // Engines keep an integer of 31 bits without allocating.
  return hash >> 1
}
