import {oneLine} from '@unified-topic/core'
import type {Element, Nodes} from 'hast'

/** Make a test for some tags. */
export function named(...names: string[]): (element: Element) => boolean {
  return ({tagName}) => names.includes(tagName)
}

/** Get the words in a node, on one line. */
export function wordsIn(node: Nodes): string {
  const textOf = (each: Nodes): string =>
    each.type === 'text'
      ? each.value
      : 'children' in each
        ? each.children.map(textOf).join('')
        : ''
  return oneLine(textOf(node).replaceAll('\u200B', ''))
}

/** Get an attribute as it is written. */
export function attributeOf(
  element: Element | undefined,
  name: string
): string | undefined {
  const value = element?.properties[name]
  return value === undefined || value === null
    ? undefined
    : [value].flat().join(' ')
}

/** Get where an element leads, if that is another page. */
export function targetOf(element: Element): string | undefined {
  const href =
    element.tagName === 'a' ? attributeOf(element, 'href') : undefined
  return href && !href.startsWith('#') ? href : undefined
}
