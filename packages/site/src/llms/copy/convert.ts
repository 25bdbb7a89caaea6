import type {Element, ElementContent} from 'hast'
import {blockTags} from '../../built/elements.js'
import type {Panels} from '../../built/panels.js'
import {footnotesIn} from './footnotes.js'
import {handlersOf} from './handlers.js'
import {joined, lineBreak, paragraphsOf, strong} from './inline.js'
import type {Markdown, State} from './state.js'
import {text, withWholeTex} from './tex.js'

/** Make the state that converts the nodes of a page's content. */
export function createState(
  region: Element,
  panels: Panels,
  isLeftOut: (element: Element) => boolean
): State {
  const state: State = {
    ...panels,
    footnotes: footnotesIn(region),
    ancestors: [],
    all,
    blocks: (nodes) => asBlocks(all(nodes)),
    line: (nodes) =>
      [all(nodes)]
        .flat()
        .join(' ')
        .replaceAll(lineBreak, ' ')
        .replaceAll(/\\?\n/g, ' ')
  }

  function all(nodes: ElementContent[]): Markdown {
    let blocks: string[] | undefined
    let pieces: string[] = []

    for (const node of withWholeTex(nodes)) {
      const markdown =
        node.type === 'element'
          ? one(node)
          : node.type === 'text'
            ? text(node.value)
            : ''
      if (typeof markdown === 'string') pieces.push(markdown)
      else {
        blocks ??= []
        for (const block of [...paragraphsOf(joined(pieces)), ...markdown])
          if (block) blocks.push(block)
        pieces = []
      }
    }

    return blocks ? blocks.concat(paragraphsOf(joined(pieces))) : joined(pieces)
  }

  /** An element that no handler knows keeps its children. */
  function one(element: Element): Markdown {
    if (isLeftOut(element) || panels.tabs.has(element)) return ''
    let markdown: Markdown | undefined
    state.ancestors.push(element)
    for (const handler of handlersOf(element, state))
      markdown ??= handler(element, state)
    markdown ??= all(element.children)
    state.ancestors.pop()

    const label = labelOf(element, state)
    return label || blockTags.has(element.tagName)
      ? [label, ...asBlocks(markdown)]
      : markdown
  }

  return state
}

/** Get the line that stands before a panel. */
export function labelOf(element: Element, {panels}: State): string {
  return strong(text(panels.get(element) ?? ''))
}

function asBlocks(markdown: Markdown): string[] {
  return typeof markdown === 'string' ? paragraphsOf(markdown) : markdown
}
