import type {Element, ElementContent} from 'hast'
import {indented} from './inline.js'
import type {Markdown, State} from './state.js'

/** Write a list; whatever stands between its items belongs to the one before. */
export function list(element: Element, state: State): Markdown {
  const {reversed, start} = element.properties
  const items: Array<{item: Element | undefined; nodes: ElementContent[]}> = []

  for (const node of element.children) {
    if (node.type === 'element' && node.tagName === 'li')
      items.push({item: node, nodes: [node]})
    else if (items.length > 0) items.at(-1)!.nodes.push(node)
    else if (node.type !== 'text' || /\S/.test(node.value))
      items.push({item: undefined, nodes: [node]})
  }

  if (
    items.some(
      ({item}) =>
        item && (state.footnotes.notes.has(item) || state.panels.get(item))
    )
  )
    return state.blocks(element.children)
  let number = Number(start ?? (reversed ? items.length : 1)) || 0

  return [
    listOf(
      items.map(({item, nodes}) => {
        const value = Number(item?.properties.value) || number
        if (item) number = value + (reversed ? -1 : 1)
        return {
          marker: element.tagName === 'ol' && value >= 0 ? `${value}. ` : '- ',
          blocks: state.blocks(nodes)
        }
      })
    )
  ]
}

/** Join items, with blank lines only if one has several paragraphs. */
export function listOf(
  items: Array<{marker: string; blocks: string[]}>
): string {
  const isTight = items.every(
    ({blocks: [, second, third]}) =>
      !second || (!third && /^(?:-|1\.) /.test(second))
  )
  const gap = isTight ? '\n' : '\n\n'
  return items
    .filter(({blocks}) => blocks.length > 0)
    .map(({blocks, marker}) => indented(blocks.join(gap), marker))
    .join(gap)
}
