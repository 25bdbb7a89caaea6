import {detached} from '@unified-topic/core'
import type {Element, ElementContent} from 'hast'
import {nowhere} from '../../built/addresses.js'
import {lettersOf} from '../../built/elements.js'
import type {Part} from '../../built/outline.js'
import type {BuiltPage} from '../../built/page.js'
import type {Panels} from '../../built/panels.js'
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

/** Note the Markdown of each part on that part, since only the whole site will show which of them are the theme's. */
export function addMarkdown({
  isLeftOut,
  nodes,
  outline,
  panels,
  region
}: Content): void {
  const state = createState(region, panels, isLeftOut)

  function visit(part: Part): void {
    const own = nodes.get(part)!
    const isWrapper =
      part.parts &&
      !Array.isArray(own) &&
      !panels.tabs.has(own) &&
      handlersOf(own, state).length === 0
    part.markdown = isWrapper
      ? labelOf(own, state)
      : detached(state.blocks([own].flat()).join('\n\n'))
    if (!isWrapper) return
    state.ancestors.push(own)
    for (const each of part.parts!) visit(each)
    state.ancestors.pop()
  }

  visit(outline)
}

/** Get the heading and the body of a page's copy, without the theme. */
export function markdownOf(
  {head, outline, theme}: BuiltPage,
  title: string,
  url: string
): {heading: string; body: string} {
  const partsIn = (part: Part): Part[] =>
    theme.has(part)
      ? []
      : [
          ...(part.markdown ? [part] : []),
          ...(part.parts?.flatMap(partsIn) ?? [])
        ]
  const parts = partsIn(outline)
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

  const own = new URL(url, nowhere)
  const base = URL.parse(head.base ?? '', own) ?? own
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
