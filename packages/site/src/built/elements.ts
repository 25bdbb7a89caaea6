import {detached, oneLine, wordList} from '@unified-topic/core'
import type {Element, Nodes} from 'hast'
import {classesOf} from 'rehype-topic/names'

/** Elements whose text no reader sees as the page's. */
export const silentTags =
  wordList(`head script style template noscript svg canvas select textarea
  datalist rp annotation annotation-xml dialog map`)

export const blockTags =
  wordList(`address article aside blockquote body caption center dd details div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li main menu nav
  ol p pre search section summary table tbody td tfoot th thead tr ul`)

const anchorSign = /^[\s#¶§🔗⚓\u200B\uE000-\uF8FF]*$/u

/** Make a test for some tags. */
export function named(...names: string[]): (element: Element) => boolean {
  return ({tagName}) => names.includes(tagName)
}

/** Make a test for elements that have a class of some pattern. */
export function classed(pattern: RegExp): (element: Element) => boolean {
  const matches = (name: string) => pattern.test(name)
  return (element) =>
    element.properties.className !== undefined &&
    classesOf(element).some(matches)
}

/** Get the rank of a heading, or `0` for any other element. */
export function rankOf({tagName}: Element): number {
  return tagName.length === 2 && tagName[0] === 'h'
    ? Number(tagName[1]) || 0
    : 0
}

/** Get the words in a node, on one line. */
export function wordsIn(node: Nodes): string {
  return detached(oneLine(textIn(node).replaceAll('\u200B', '')))
}

/** Get all the text in a node, as it is written. */
export function rawTextIn(node: Nodes): string {
  if (!('children' in node)) return node.type === 'text' ? node.value : ''
  return node.type === 'element' && node.tagName === 'br'
    ? '\n'
    : node.children.map(rawTextIn).join('')
}

function textIn(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (!('children' in node)) return ''
  if (node.type === 'root') return node.children.map(textIn).join('')
  if (silentTags.has(node.tagName) || isAnchor(node)) return ''
  const text = node.children.map(textIn).join('')
  return node.tagName === 'br' || blockTags.has(node.tagName)
    ? ` ${text} `
    : text
}

/** Tell whether an element is only the sign that links to a heading. */
export function isAnchor(element: Element): boolean {
  const {children, properties, tagName} = element
  if (tagName !== 'a' || !String(properties.href).includes('#')) return false
  const isSign = (node: Nodes): boolean =>
    node.type === 'text'
      ? anchorSign.test(node.value)
      : node.type !== 'element' ||
        silentTags.has(node.tagName) ||
        isForScreenReaders(node) ||
        (node.tagName !== 'img' && node.children.every(isSign))
  return children.every(isSign)
}

/** Tell whether an element is kept from the eye, and only read aloud. */
export const isForScreenReaders = classed(
  /^(?:sr-only|visually-?hidden|screen-reader-(?:text|only))$/
)

/** Get an attribute as it is written. */
export function attributeOf(
  element: Element | undefined,
  name: string
): string | undefined {
  const value = element?.properties[name]
  if (value === undefined || value === null) return
  return Array.isArray(value) ? value.join(' ') : String(value)
}

const hidingStyle = /display\s*:\s*none|visibility\s*:\s*hidden/i

/** Tell whether an element is not shown, by the web's standards. */
export function isHidden({
  properties: {hidden, id, style},
  tagName
}: Element): boolean {
  // Scripts reveal a page once it is styled, and move what React has streamed into its place.
  if (tagName === 'body' || tagName === 'html' || String(id).startsWith('S:'))
    return false
  return (
    (Boolean(hidden) && hidden !== 'until-found') ||
    (typeof style === 'string' && hidingStyle.test(style))
  )
}
