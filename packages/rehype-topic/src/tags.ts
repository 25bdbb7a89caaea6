import {wordList} from '@unified-topic/core'
import type {Formatting, Scope} from '@unified-topic/core/prose'
import type {Element} from 'hast'

import {imageOf} from './images.js'
import {isLayoutTable} from './tables.js'

/** A function that says what an element does to the text inside it. */
type Handler = (element: Element) => Scope

const hidden: Handler = () => ({hidden: true})
const chrome: Handler = () => ({hidden: true, block: true})
const block: Handler = () => ({block: true})
const paragraph: Handler = () => ({block: true, loose: false})
const cell: Handler = () => ({spaced: true})

const heading: Handler = ({tagName}) => ({
  role: 'heading',
  depth: Number(tagName[1])
})

const link: Handler = ({properties: {href}}) =>
  typeof href === 'string' ? {formatting: {type: 'link', url: href}} : {}

const image: Handler = ({properties}) => ({formatting: imageOf(properties)})

const row: Handler = ({children}) => ({
  block: true,
  header:
    children.some((child) => child.type === 'element') &&
    children.every(
      (child) => child.type !== 'element' || child.tagName === 'th'
    )
})

/** In Markdown, an attribute with no value is an empty string. */
const details: Handler = (element) =>
  (element.properties.open === '' || element.properties.open
    ? block
    : role('aside'))(element)

const table: Handler = (element) =>
  (isLayoutTable(element) ? block : role('table'))(element)

/** The handlers by tag name; an element that has none is inline and does nothing. */
export const handlers: ReadonlyMap<string, Handler> = new Map([
  ...each(
    `head title script style template noscript noembed noframes iframe object svg
    canvas audio video map rt rp annotation annotation-xml select textarea datalist
    del s strike mat-icon md-icon`,
    hidden
  ),
  ...each('nav footer dialog menu search', chrome),
  ...each(
    `html body main article section div center hgroup form fieldset hr ul ol dl
    tbody tfoot`,
    block
  ),
  ...each('h1 h2 h3 h4 h5 h6', heading),
  ...each('pre listing xmp plaintext', role('code')),
  ...each('figure figcaption caption summary legend', role('caption')),
  ['aside', role('aside')],
  ['details', details],
  ...each('header address dt', role('label')),
  ...each('li dd', role('listItem')),
  ...each('td th', cell),
  ...each('code kbd samp tt', formatting('code')),
  ...each('b strong', formatting('strong')),
  ...each('i em cite', formatting('emphasis')),
  ['small', formatting('small')],
  ['sub', formatting('subscript')],
  ['sup', formatting('superscript')],
  ...each('time button label', formatting('meta')),
  ['mfrac', () => ({signs: ['', '/']})],
  ['msup', () => ({signs: ['', '^']})],
  ['msqrt', () => ({signs: ['√', '']})],
  ['a', link],
  ['blockquote', role('quote')],
  ['img', image],
  ['p', paragraph],
  ['table', table],
  ['thead', () => ({block: true, header: true})],
  ['tr', row]
])

/** Get the emoji that a picture draws, if it draws one. */
export function emojiOf({
  properties: {alt},
  tagName
}: Element): string | undefined {
  const isEmoji =
    tagName === 'img' &&
    typeof alt === 'string' &&
    /^(?:[\p{ExtPict}\p{RI}\p{EMod}\u200D]|\uFE0F){1,12}$/u.test(alt)
  return isEmoji ? alt : undefined
}

/** Elements that have no closing tag. */
export const voidTags = wordList(
  'area base br col embed hr img input link meta param source track wbr'
)

function role(name: NonNullable<Scope['role']>): Handler {
  return () => ({role: name, loose: false})
}

function formatting(type: Formatting['type']): Handler {
  return () => ({formatting: {type}})
}

function each(names: string, handler: Handler): Array<[string, Handler]> {
  return [...wordList(names)].map((name) => [name, handler])
}

/** Tell whether an element strikes its text out, which shows only where its tags are kept. */
export function isStruck({tagName}: Pick<Element, 'tagName'>): boolean {
  return /^(?:del|s|strike)$/.test(tagName)
}
