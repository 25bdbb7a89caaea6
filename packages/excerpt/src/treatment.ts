import type {Element} from 'hast'
import {classesOf} from 'rehype-topic/names'
import {isFootnoteMark, isHidden, scopeOf} from 'rehype-topic/scope'
import {isStruck} from 'rehype-topic/tags'
import type {Treatment} from './layout.js'

/** Elements with nothing that a sentence could end in. */
const wholeTags =
  /^(?:img|picture|video|audio|iframe|object|embed|svg|canvas|math|mjx-container|pre|hr|input|select|textarea|rt|rp|script|style)$/

const unseenTags = /^(?:head|title|template|noscript|meta|link)$/

/** Tell whether an element holds a page's footnotes. */
export function isFootnotes(element: Element): boolean {
  const {dataFootnotes, role} = element.properties
  return (
    dataFootnotes !== undefined ||
    role === 'doc-endnotes' ||
    classesOf(element).some(
      (name) => /^footnotes?$/.test(name) && element.tagName !== 'a'
    )
  )
}

/** Say what becomes of an element; only a whole web page has furniture around and inside its content. */
export function treatmentOf(
  element: Element,
  isWebPage: boolean,
  sanitize: boolean
): Treatment {
  const {tagName} = element
  if (
    unseenTags.test(tagName) ||
    (sanitize && /^(?:script|style)$/.test(tagName))
  )
    return 'drop'
  if (
    isMark(element) ||
    isStruck(element) ||
    classesOf(element).some((name) => name.startsWith('katex'))
  )
    return 'whole'
  if (isHidden(element)) return sanitize ? 'drop' : 'whole'
  if (wholeTags.test(tagName)) return 'whole'
  return isWebPage &&
    scopeOf(element).hidden &&
    !isFootnotes(element) &&
    !element.properties.href
    ? 'drop'
    : 'read'
}

/** Tell whether an element is the mark of a footnote. */
export function isMark(element: Element): boolean {
  const [only, other] = element.children
  return (
    isFootnoteMark(element) ||
    (element.tagName === 'sup' &&
      only?.type === 'element' &&
      !other &&
      isFootnoteMark(only))
  )
}
