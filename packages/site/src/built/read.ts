import {detached, escapePath, once, primaryLanguage} from '@unified-topic/core'
import {statusAt, statusInHtml, type Status} from '@unified-topic/core/page'
import {classify, type Block, type Settings} from '@unified-topic/core/prose'
import {parseHtml} from '@unified-topic/extract/html/parse'
import type {Element, Root} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {headOf as declaredIn} from 'rehype-topic/head'
import {ignoredElements} from 'rehype-topic/ignore'
import {readHast} from 'rehype-topic/read'
import {markdownIn} from '../llms/copy/copy.js'
import {openingBlocks} from '../opening.js'
import {pack, type Packed} from '../packed.js'
import type {Cut} from '../page.js'
import {nowhere} from './addresses.js'
import {cutOf} from './cut.js'
import {isLastChange, timeIn} from './dates.js'
import {
  attributeOf,
  blockTags,
  isHidden,
  named,
  rankOf,
  wordsIn
} from './elements.js'
import {headOf, type Head} from './head.js'
import {isLocked} from './locked.js'
import {navigationOf, type Navigation} from './menus.js'
import {leavesOf, outlineOf, type Context, type Part} from './outline.js'
import {panelsIn} from './panels.js'
import {isNavigation, regionOf} from './region.js'

/** How built pages are read. */
export interface BuiltSettings {
  reading: Settings
  encoding?: string | undefined
  /** Whether Markdown copies will be made. */
  copies?: boolean | undefined
  /** Whether only those pages' prose is wanted that need a description. */
  onlyToDescribe?: boolean | undefined
}

/** A block without its way back to the page, which would keep all of that in memory. */
export type KeptBlock = Omit<Block, 'locate'>

/** All that one page says by itself, which is little enough for a whole site to fit in memory. */
export interface Reading extends Navigation {
  path: string
  head: Head
  language: string | undefined
  /** Whether its content is in another language than its theme. */
  isUntranslated: boolean
  status: Status | undefined
  /** Its first headings, wherever they stand. */
  headings: Array<{rank: number; text: string}>
  /** The first date that its content shows. */
  time: number | undefined
  /** The first blocks of its prose, unless it is likely to keep its description. */
  blocks: Packed<KeptBlock[]> | undefined
  /** The Markdown of each part of its outline, where copies are wanted. */
  markdown: Packed<string[]> | undefined
  outline: Part
  /** How its description repeats its opening, if it does. */
  cut: Cut | undefined
}

/** Read a built page; `mayKeep` tells whether a description is likely to stay. */
export function readBuiltPage(
  file: string,
  source: string,
  {copies, reading}: BuiltSettings,
  mayKeep: (description: string) => boolean
): Reading {
  const tree = parseHtml(source, {positions: false})
  const head = headOf(tree, source)
  const region = regionOf(tree, reading.mainSelector)
  const {language} = declaredIn(tree)
  const own = new URL(`./${escapePath(file)}`, nowhere)
  const resolve = linkResolver(own, head)
  const ignored = ignoredElements(reading.ignore, tree)
  // Starlight marks the text of a page that is not translated yet.
  const inner = primaryLanguage(attributeOf(region, 'lang'))
  const isUntranslated = Boolean(
    inner && language && inner !== primaryLanguage(language)
  )
  const panelsOf = once(() => panelsIn(region))
  const isLeftOut = (each: Element) =>
    ignored.has(each) ||
    isNavigation(each) ||
    (isHidden(each) && !panelsOf().panels.has(each))
  const nodes: Context['nodes'] = new Map()
  const outline = outlineOf(region, {isLeftOut, nodes, resolve})
  const description = head.descriptions.find(Boolean)
  const cut = description ? cutOf(description, textsIn(region)) : undefined
  const isLikelyOwn =
    description && cut?.ending !== 'open' && mayKeep(description)

  return {
    ...navigationOf(tree, resolve, own.href),
    path: file,
    head,
    language: isUntranslated ? inner : language && detached(language),
    isUntranslated,
    status:
      (/password|crypt/i.test(source) && isLocked(tree)
        ? 'private'
        : undefined) ??
      statusInHtml(source) ??
      statusAt(file.replaceAll(/[[\]]/g, '')),
    headings: headingsIn(tree),
    time: shownTime(region, outline),
    blocks: isLikelyOwn ? undefined : blocksOf(source, reading, tree),
    outline,
    markdown: copies
      ? pack(
          markdownIn({isLeftOut, nodes, outline, panels: panelsOf(), region})
        )
      : undefined,
    cut
  }
}

/** Read the first blocks of a page's prose. */
export function blocksOf(
  source: string,
  settings: Settings,
  tree = parseHtml(source, {positions: false})
): Packed<KeptBlock[]> {
  return pack(
    openingBlocks(classify(readHast(tree, {settings, source}), settings)).map(
      kept
    )
  )
}

/** Make a function that gives a link's address without its fragment: `''` for the page itself, and none for another site. */
function linkResolver(
  own: URL,
  {base, canonical, url}: Head
): (href: string) => string | undefined {
  const from = (base && URL.parse(base, own)) || own
  const declared = URL.parse(canonical ?? url ?? '')

  return (href) => {
    if (href.startsWith('#')) return ''
    const target = URL.parse(href, from)
    if (!target || !/^https?:$/.test(target.protocol)) return
    if (declared && target.host !== own.host && target.host !== declared.host)
      return
    return target.pathname === own.pathname
      ? ''
      : target.origin + target.pathname
  }
}

function headingsIn(tree: Root): Reading['headings'] {
  const isAside = (each: Element) =>
    isHidden(each) ||
    isNavigation(each) ||
    named('aside', 'dialog', 'footer')(each)
  return findAll(tree, (each) => rankOf(each) || isAside(each))
    .filter((each) => !isAside(each))
    .slice(0, 8)
    .map((each) => ({rank: rankOf(each), text: wordsIn(each)}))
    .filter(({text}) => text)
}

/** Where no element marks a date, one may stand in a short line near the title. */
function shownTime(region: Element, outline: Part): number | undefined {
  const [time] = findAll(
    region,
    (each) => each.tagName === 'time' || isNavigation(each)
  ).filter(named('time'))
  const lines = leavesOf(outline)
    .slice(0, 6)
    .filter(({rank, size}) => !rank && size < 100)
  return [
    time && (attributeOf(time, 'dateTime') ?? wordsIn(time)),
    ...lines.map(({text}) => text)
  ]
    .map((text = '') => (isLastChange(text) ? undefined : timeIn(text)))
    .find(Boolean)
}

/** Get the texts of a page's first blocks, of any kind. */
function textsIn(region: Element): string[] {
  const isRun = (each: Element) =>
    isNavigation(each) ||
    (blockTags.has(each.tagName) &&
      !findAll(each, ({tagName}) => blockTags.has(tagName))[0]) ||
    each.children.some(
      (child) => child.type === 'text' && /\S/.test(child.value)
    )
  return findAll(region, isRun)
    .filter((each) => !isNavigation(each))
    .slice(0, 120)
    .map((each) => wordsIn(each).slice(0, 3000))
}

function kept({depth, marks, role, text, tight}: Block): KeptBlock {
  const own = role === 'code' ? '' : text.slice(0, 3000)
  return {
    text: own,
    marks: marks
      .filter(({end}) => end <= own.length)
      .map(({end, start, type}) => ({type, start, end})),
    role,
    depth,
    tight,
    before: '',
    position: undefined
  }
}
