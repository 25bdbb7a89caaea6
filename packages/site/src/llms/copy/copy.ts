import {lettersOf} from '@unified-topic/core'
import type {Element, ElementContent} from 'hast'
import {nowhere} from '../../built/addresses.js'
import {partsOf, type Part} from '../../built/outline.js'
import type {BuiltPage} from '../../built/page.js'
import type {Panels} from '../../built/panels.js'
import {unpack} from '../../packed.js'
import {escape} from '../markdown.js'
import {createState, labelOf} from './convert.js'
import {handlersOf} from './handlers.js'
import {withAddresses} from './links.js'

/** A page's content, with the nodes that each part of its outline stands for. */
export interface Content {
  region: Element
  outline: Part
  nodes: Map<Part, Element | ElementContent[]>
  panels: Panels
  isLeftOut: (element: Element) => boolean
}

/** List the Markdown of each part, since only the whole site will show which of them are the theme's. */
export function markdownIn({
  isLeftOut,
  nodes,
  outline,
  panels,
  region
}: Content): string[] {
  const state = createState(region, panels, isLeftOut)

  const found = new Map<Part, string>()

  function visit(part: Part): void {
    const own = nodes.get(part)!
    const isWrapper =
      part.parts &&
      !Array.isArray(own) &&
      !panels.tabs.has(own) &&
      handlersOf(own, state).length === 0
    found.set(
      part,
      isWrapper ? labelOf(own, state) : state.blocks([own].flat()).join('\n\n')
    )
    if (!isWrapper) return
    state.ancestors.push(own)
    for (const each of part.parts!) visit(each)
    state.ancestors.pop()
  }

  visit(outline)
  return partsOf(outline).map((part) => found.get(part) ?? '')
}

/** Get the heading and the body of a page's copy, without the theme. */
export function markdownOf(
  {head, markdown, outline, theme}: BuiltPage,
  title: string,
  url: string
): {heading: string; body: string} {
  const all = unpack(markdown!)
  const own = new Set(partsOf(outline, theme))
  const parts = partsOf(outline).flatMap((part, index) =>
    own.has(part) && all[index]
      ? {rank: part.rank, text: part.text, markdown: all[index]}
      : []
  )
  // A top heading may say more than the title, as in `Class Kiln`.
  const top = parts
    .filter(({rank}) => rank > 0)
    .slice(0, 2)
    .find(({rank, text}) =>
      rank === 1
        ? lettersOf(text).includes(lettersOf(title))
        : lettersOf(text) === lettersOf(title)
    )
  const blocks = parts
    .filter((part) => part !== top)
    .map(({markdown}) => markdown)
  while (blocks.at(-1) === '---') blocks.pop()
  while (blocks[0] === '---') blocks.shift()

  const address = new URL(url, nowhere)
  const base = URL.parse(head.base ?? '', address) ?? address
  const resolved = (markdown: string) =>
    withAddresses(
      markdown,
      (href) => URL.parse(href, base)?.href.replace(nowhere, '/') ?? href
    )
  return {
    heading:
      top?.markdown.startsWith('# ') && lettersOf(top.text) !== lettersOf(title)
        ? resolved(top.markdown)
        : `# ${escape(title)}`,
    body: resolved(blocks.join('\n\n'))
  }
}
