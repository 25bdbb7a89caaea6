import {wordList} from '@unified-topic/common'
import type {Scope} from '@unified-topic/prose'
import type {Element} from 'hast'
import {classesOf, hasHiddenClass, kindOf} from './names.js'
import {handlers} from './tags.js'

const chromeRoles = wordList(`navigation banner contentinfo dialog alertdialog
  search menu menubar toolbar tablist tooltip doc-noteref doc-toc doc-endnotes`)

const asideRoles = wordList(
  'note alert status complementary doc-tip doc-notice'
)

/** Components of MDX themes, by the last word of their name. */
const asideComponent =
  /(?:Admonition|Alert|Aside|Banner|Callout|Caution|Card|Danger|Details|Hint|Info|Note|Notice|Tip|Warning)$/
const hiddenComponent =
  /^(?:Badge|Code(?:Block|Group)?|FileTree|Head|Mermaid|Preview)$/

/** Find what an element does to its text, going by its tag and ARIA attributes. */
export function structuralScope(element: Element): Scope {
  const {properties, tagName} = element
  const scope = handlers.get(tagName)?.(element) ?? componentScope(tagName)
  const role = String(properties.role)

  if (isHidden(element) || isFootnoteMark(element) || chromeRoles.has(role)) {
    return {...scope, hidden: true}
  }

  if (asideRoles.has(role)) return {role: 'aside'}
  if (role === 'presentation' && tagName === 'table') return {block: true}
  if (isDisplayMath(element)) return {role: 'code'}
  return scope
}

/** Find what an element does to its text, going by its class and id too. */
export function scopeOf(element: Element): Scope {
  const scope = structuralScope(element)
  if (scope.hidden || scope.role === 'heading' || scope.role === 'code')
    return scope
  if (/^(?:html|body|main)$/.test(element.tagName)) return scope

  const kind = kindOf(element)
  if (kind === undefined || kind === 'body') return scope

  // Within a sentence, a date or a name is a word like any other.
  if (!scope.block && !scope.role) {
    return scope.formatting ? scope : {...scope, formatting: {type: 'meta'}}
  }

  return kind === 'chrome' || kind === 'overlay'
    ? {...scope, hidden: true}
    : {...scope, role: kind}
}

function componentScope(name: string): Scope {
  if (asideComponent.test(name)) return {role: 'aside'}
  return hiddenComponent.test(name) ? {hidden: true} : {}
}

function isHidden(element: Element): boolean {
  const {ariaHidden, hidden, style} = element.properties

  return (
    (Boolean(hidden) && hidden !== 'until-found') ||
    String(ariaHidden) === 'true' ||
    /display\s*:\s*none|visibility\s*:\s*hidden/i.test(String(style)) ||
    hasHiddenClass(element)
  )
}

/** A link to a footnote, as GFM, kramdown, Pandoc and MediaWiki write it. */
function isFootnoteMark(element: Element): boolean {
  const {dataFootnoteRef, href} = element.properties

  return (
    dataFootnoteRef !== undefined ||
    /^#(?:user-content-)?(?:fn[-:_\d]|footnote[-_]?\d|cite_note|_ftn)/.test(
      String(href)
    ) ||
    (element.tagName === 'sup' && classesOf(element).includes('reference'))
  )
}

/** A formula on a line of its own is no prose. */
function isDisplayMath(element: Element): boolean {
  return (
    (element.tagName === 'math' && element.properties.display === 'block') ||
    classesOf(element).some((name) => /^(?:katex|math)-display$/.test(name))
  )
}
