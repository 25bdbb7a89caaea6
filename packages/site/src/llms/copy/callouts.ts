import type {Element} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {calloutKindOf} from '../../built/callouts.js'
import {classed} from '../../built/elements.js'
import {indented, strong} from './inline.js'
import type {Markdown, State} from './state.js'

const hasTitleClass = classed(/(?:title|heading|header|label)(?:_\w+)?$/i)

/** Write a quote. */
export function quote({children}: Element, state: State): Markdown {
  return quoted(state.blocks(children))
}

/** Write a note or a warning as a quote that opens with its kind and its title. */
export function callout(element: Element, state: State): Markdown | undefined {
  // The title and the body of a callout often have its name too.
  if (
    state.ancestors
      .slice(-3, -1)
      .some((each) => calloutKindOf(each) !== undefined) &&
    !calloutKindOf(element)
  )
    return
  const kind = calloutKindOf(element)!
  const blocks = state.blocks(element.children)
  const [title] = findAll(
    element,
    (each) => each.tagName === 'summary' || hasTitleClass(each)
  )
  const opensWithTitle =
    title &&
    blocks.length > 1 &&
    state.line(title.children).trim() ===
      blocks[0]!.replace(/^\*\*(.*)\*\*$/, '$1')
  const own = opensWithTitle
    ? blocks.shift()!.replace(/^\*\*(.*)\*\*$/, '$1')
    : ''
  const isNamed = (own || (blocks[0] ?? '').slice(0, 30))
    .toLowerCase()
    .includes(kind)
  const name = isNamed ? '' : kind.charAt(0).toUpperCase() + kind.slice(1)
  return blocks.length > 0
    ? quoted([strong([name, own].filter(Boolean).join(': ')), ...blocks])
    : []
}

function quoted(blocks: string[]): string[] {
  const text = blocks.filter(Boolean).join('\n\n')
  return text ? [indented(text, '> ', '> ')] : []
}
