import {wordList} from '@unified-topic/core'
import {
  componentKind,
  dialectKind,
  isDialectFootnote,
  type ElementKind,
  type Scope
} from '@unified-topic/core/prose'
import type {Element} from 'hast'
import {classesOf, hasHiddenClass, kindOf} from './names.js'
import {handlers} from './tags.js'

const chromeRoles = wordList(`navigation banner contentinfo dialog alertdialog
  search menu menubar toolbar tablist tooltip doc-noteref doc-toc doc-endnotes`)

const asideRoles = wordList(
  'note alert status complementary doc-tip doc-notice'
)

const callout =
  /(?:^|-)(?:admonition|alert|aside|banner|callout|caution|danger|hint|info(?:box)?|note|notice|tip|warning|(?:learning)?objectives?)(?:-|$)/i

/** Elements that show their words, even where screen readers get another copy of them. */
const phrasing = /^(?:span|ruby|rb|em|strong|b|abbr|mark|u)$/

/** Styles that hide text or strike it out, with those of Word. */
const hidingStyle =
  /display\s*:\s*none|visibility\s*:\s*hidden|line-through|mso-hide\s*:\s*all|mso-list\s*:\s*ignore/i

const scopesByKind: Record<ElementKind, Scope> = {
  aside: {role: 'aside'},
  caption: {role: 'caption'},
  hidden: {hidden: true},
  label: {role: 'label'},
  lead: {block: true, loose: false},
  listItem: {role: 'listItem'},
  title: {role: 'heading', depth: 1}
}

/** Find what an element does to its text, going by its tag and ARIA attributes. */
export function structuralScope(element: Element): Scope {
  const {properties, tagName} = element
  const scope = handlers.get(tagName)?.(element) ?? {
    ...scopesByKind[componentKind(tagName) ?? customKindOf(element)!]
  }
  const role = String(properties.role)

  if (isHidden(element) || isFootnoteMark(element) || chromeRoles.has(role)) {
    return {...scope, hidden: true}
  }

  const kind = kindByDialect(element)
  if (kind)
    return kind === 'hidden'
      ? {...scope, hidden: true}
      : scope.block || scope.role === 'table'
        ? {...scopesByKind[kind]}
        : scope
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
  if (kind === undefined)
    return isSmallBox(element) ? {...scope, box: {}} : scope
  if (kind === 'body') return scope

  // Within a sentence, a date or a name is a word like any other.
  if (!scope.block && !scope.role) {
    return scope.formatting ? scope : {...scope, formatting: {type: 'meta'}}
  }

  return kind === 'chrome' || kind === 'overlay'
    ? {...scope, hidden: true}
    : {...scope, role: kind}
}

/** Whatever it is called, such an element may hold a notice; a tag in Markdown comes without its children. */
function isSmallBox({children, tagName}: Element): boolean {
  const isBox =
    tagName === 'div' || tagName.includes('-') || /^[A-Z]/.test(tagName)
  return isBox && children.filter(({type}) => type === 'element').length <= 3
}

/** A custom element is a callout by its name, or by having a variant or a kind that names one. */
function customKindOf({properties, tagName}: Element): ElementKind | undefined {
  if (!tagName.includes('-')) return
  const names = [
    tagName,
    properties.variant,
    properties.type,
    properties.kind
  ].join('-')
  return callout.test(names) ? 'aside' : undefined
}

/** Word processors give a title a class, and Google Docs only this plain one. */
function kindByDialect(element: Element): ElementKind | undefined {
  const classes = classesOf(element)
  // News sites give that class to their lead, which is a sentence.
  if (
    element.tagName === 'p' &&
    classes.includes('title') &&
    !endsInStop(element)
  )
    return 'title'
  if (
    element.tagName === 'p' &&
    classes.includes('subtitle') &&
    classes.some((name) => /^c\d+$/.test(name))
  )
    return 'label'
  return classes.map(dialectKind).find(Boolean)
}

/** An icon is kept from screen readers, and so is a word that they get in another way. */
function isDecoration(element: Element): boolean {
  if (String(element.properties.ariaHidden) !== 'true') return false
  if (
    !phrasing.test(element.tagName) ||
    classesOf(element).some((name) => /icon|symbol|katex|mathjax/i.test(name))
  )
    return true
  // A tag in Markdown comes without its children.
  return (
    element.children.length > 0 &&
    element.children.every(
      (child) => child.type === 'text' && !/[\p{L}\p{N}]/u.test(child.value)
    )
  )
}

/** Tell whether an element is kept from the eye. */
export function isHidden(element: Element): boolean {
  const {hidden, style} = element.properties

  return (
    (Boolean(hidden) && hidden !== 'until-found') ||
    isDecoration(element) ||
    (style !== undefined && hidingStyle.test(String(style))) ||
    hasHiddenClass(element)
  )
}

/** A link to a footnote, as GFM, kramdown, Pandoc and MediaWiki write it. */
export function isFootnoteMark(element: Element): boolean {
  const {dataFootnoteRef, href} = element.properties

  return (
    dataFootnoteRef !== undefined ||
    (typeof href === 'string' &&
      (isDialectFootnote(href) || href.startsWith('#cite_note'))) ||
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

function endsInStop({children}: Element): boolean {
  const last = children.at(-1)
  return last?.type === 'text' && /\.["”]?\s*$/.test(last.value.slice(-50))
}
