import {cached, wordList} from '@unified-topic/core'
import type {Element} from 'hast'

/** What the class and id of an element say about it. */
export type Kind = 'aside' | 'body' | 'caption' | 'chrome' | 'label' | 'overlay'

const words: Array<[Kind, ReadonlySet<string>]> = [
  // These hold whole paragraphs, and still are never the page's content.
  [
    'overlay',
    wordList(`comments comment commentlist disqus respond replies cookie cookies
      consent gdpr modal popup dialog newsletter signup subscribe subscription
      related recommended recommendations outbrain taboola footer footnotes
      hatnote disclaimer disclosure bio toc ticker breaking marquee`)
  ],
  [
    'caption',
    wordList(
      `caption captions figcaption credit credits attribution cutline gallery slideshow carousel`
    )
  ],
  [
    'aside',
    wordList(`admonition alert callout note notice warning caution danger tip hint
      important infobox aside pullquote deprecated versionadded versionchanged`)
  ],
  [
    'chrome',
    wordList(`nav navbar navigation menu breadcrumb breadcrumbs pagination pager
      sidebar toolbar share sharing sharedaddy social ad ads advert advertisement
      sponsor sponsors promo banner announcement masthead topbar login search
      slogan motto tags trending popular tooltip dropdown skip badges`)
  ],
  [
    'label',
    wordList(`byline author authors dateline date time timestamp published updated
      meta metadata postmeta kicker eyebrow header headline dek deck standfirst signature stability`)
  ]
]

const articleBody =
  /^(?:(?:article|entry|post|story)[-_]*(?:body|content|text)|markdown(?:-body)?)$/i

/** A class such as `has-sidebar` or `tag-social` says nothing of what its element is. */
const modifier =
  /^(?:has|no|not|with|without|is|show|hide|tag|category|format|type|status|language)[-_]|[:[]/

const hiddenClass =
  /^(?:sr-only|visually-?hidden|screen-reader-text|katex-html|hash-link|header-anchor|footnote-ref(?:erence)?|mw-editsection|MathJax_Preview)$/

/** The part of a tooltip that shows only under the pointer. */
const hoverCard =
  /^(?:tool-?tip|pop-?over|roll-?over|hover)[\w-]*?(?:text|content|block|body|card|inner)$/i

/** Get the classes of an element. */
export function classesOf({properties}: Element): readonly string[] {
  const {className} = properties as {className?: unknown}
  if (Array.isArray(className))
    return className.every(isText) ? className : className.map(String)
  return typeof className === 'string' ? className.split(/\s+/) : none
}

const none: readonly string[] = []
const isText = (value: unknown) => typeof value === 'string'

/** A site uses a few hundred names over and over. */
const knownNames = 5000

const hides = cached(
  (name: string) => hiddenClass.test(name) || hoverCard.test(name),
  knownNames
)

/** Tell whether a class hides an element from the eye, or marks a double of other text. */
export function hasHiddenClass(element: Element): boolean {
  const classes = classesOf(element)
  // Utility classes can show an element again on wider screens.
  const utility =
    classes.some((name) => name === 'hidden' || name === 'd-none') &&
    !classes.some((name) => /:|^d-\w+-/.test(name))
  return utility || classes.some(hides)
}

/** Find what an element's names say that it is. */
export function kindOf(element: Element): Kind | undefined {
  const {id, itemProp} = element.properties
  const classes = classesOf(element)

  if (itemProp && String(itemProp).includes('articleBody')) return 'body'
  if (classes.some((name) => articleBody.test(name))) return 'body'

  // Beside a logo, such a line is the site's; in a paragraph it is a landing page's own.
  if (
    classes.some(
      (name) =>
        /^site-(?:description|tagline)$/.test(name) ||
        (name === 'tagline' && element.tagName === 'div')
    )
  )
    return 'label'

  // The id of a section is made from its title, whatever that is about.
  const names =
    id && element.tagName === 'div' ? [...classes, String(id)] : classes
  return words[
    names.reduce((first, name) => Math.min(first, placeOf(name)), Infinity)
  ]?.[0]
}

/** Find the first of the lists of words that has a part of a name. */
const placeOf = cached((name: string) => {
  // In `card--dark` the second half is only a variant.
  const parts = modifier.test(name)
    ? []
    : name.replace(/--.*/, '').split(/[-_]+|(?<=[a-z])(?=[A-Z])/)
  const index = words.findIndex(([, list]) =>
    parts.some((part) => list.has(part.toLowerCase()))
  )
  return index === -1 ? Infinity : index
}, knownNames)

/** Tell whether an element under a title advertises the text, and is no part of it. */
export function isStandfirst(element: Element): boolean {
  return classesOf(element).some((name) =>
    /(?<![a-z])(?:dek|sub-?head\w*|sub-?title|teaser|excerpt|quote)(?![a-z])/i.test(
      name
    )
  )
}
