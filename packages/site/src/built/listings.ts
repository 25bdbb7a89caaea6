import type {Element, Parents} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {scopeOf} from 'rehype-topic/scope'
import {named, targetOf, wordsIn} from './elements.js'

const isHeading = named('h1', 'h2', 'h3', 'h4')

/** A list may have an introduction of this many characters; a post has more before its related ones. */
const longestIntroduction = 250

/** The later pages of a list, and the pages that a script or a tool fills. */
export const pagination =
  /(?:^|\/)pages?[/-]?\d+(?:\/index)?\.html?$|(?:^|\/)(?:genindex|py-modindex)[^/]*$/

/** Where generators list posts by their tags or dates; docs may have a page of that name too. */
export const taxonomy =
  /(?:^|\/)(?:tags?|categor(?:y|ies)|authors?|archives?|series)(?:\/|\.html?$)/

/** Count the posts that a page lists before it says much itself: each is a heading that leads to another page. */
export function teasersIn(
  content: Parents,
  isOther: (href: string) => boolean
): number {
  const leadsAway = (element: Element) => isOther(targetOf(element) ?? '')
  const parts = findAll(
    content,
    (each) =>
      scopeOf(each).hidden ||
      each.tagName === 'p' ||
      isHeading(each) ||
      (leadsAway(each) && findAll(each, isHeading).length > 0)
  ).filter((each) => !scopeOf(each).hidden)
  const isTeaser = (part: Element) =>
    part.tagName === 'a' ||
    (isHeading(part) &&
      findAll(part, leadsAway).some(
        (link) => wordsIn(link).length > 0.6 * wordsIn(part).length
      ))
  const first = parts.findIndex(isTeaser)
  if (first === -1) return 0

  const before = parts.slice(0, first).filter(named('p'))
  const isPost = findAll(content, named('article'))
    .concat(
      content.type === 'element' && content.tagName === 'article' ? content : []
    )
    .some((article) =>
      before.some(
        (paragraph) => findAll(article, (each) => each === paragraph).length > 0
      )
    )
  return isPost || before.map(wordsIn).join('').length > longestIntroduction
    ? 0
    : parts.filter(isTeaser).length
}
