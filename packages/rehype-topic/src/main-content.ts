import type {Element, Parents, Root} from 'hast'
import {elementsIn, findAll, pathTo} from './elements.js'
import {classesOf, isStandfirst, kindOf} from './names.js'
import {scopeOf, structuralScope} from './scope.js'
import {hasHeaders} from './tables.js'
import {isMain, weigh, type Weight} from './weigh.js'

/** The part of a page that is read. */
export interface Content {
  root: Parents
  /** The page's title and the introduction under it, where those stand before `root`. */
  opening: Element[]
  /** Whether there is a layout around it, whose stray text is no prose. */
  inLayout: boolean
  /** Whether nothing that might follow in the page could change this. */
  isSettled?: boolean
}

/** The share of its parent's prose that makes an element the one to look in. */
const majority = 0.5

/** Less prose than this says nothing about where the content is. */
const leastProse = 200

/** Find the content of a page, by stepping down to where most of its prose is. */
export function findContent(tree: Root): Content {
  const {isSettled, weights} = weigh(tree)
  const proseOf = (node: Parents) => weights.get(node)?.prose ?? 0
  let root: Parents = tree
  let title: Element | undefined
  let intro: Element[] = []
  let inLayout = false

  for (;;) {
    const children: Element[] = elementsIn(root)
    const next: Element | undefined =
      wrapperOfMain(children, weights) ?? holderOfProse(root, children, weights)
    if (!next) {
      const opening = title
        ? [title, ...intro.filter((each) => !isStandfirst(each))]
        : []
      return {
        root,
        inLayout,
        isSettled,
        opening: withNameLine(opening, tree)
      }
    }

    const before = children.slice(0, children.indexOf(next))
    const found = findTitle(before, weights)
    title = found?.title ?? title
    intro = found?.after ?? (title ? [...intro, ...before] : [])
    // What is marked as the body, or has a title of its own, begins where it says.
    if (kindOf(next) === 'body' || weights.get(next)?.landmark) intro = []
    inLayout ||=
      proseOf(next) >= leastProse && !/^(?:html|body)$/.test(next.tagName)
    root = next
  }
}

/** A manual page says what it is in one line under `NAME`, which may stand in its header. */
function withNameLine(opening: Element[], tree: Root): Element[] {
  const path =
    elementsIn(tree)
      .map((top) => pathTo(top, ({tagName}) => tagName === 'h2'))
      .find(Boolean) ?? []
  const name = path.at(-1)?.children.at(-1)
  if (name?.type !== 'text' || name.value.trim() !== 'NAME') return opening
  const siblings = elementsIn(path.at(-2) ?? tree)
  const next = siblings[siblings.indexOf(path.at(-1)!) + 1]
  const line = next && pathTo(next, ({tagName}) => tagName === 'p')?.at(-1)
  // Only a header keeps it from being read in its place.
  return line && path.some((each) => scopeOf(each).role === 'label')
    ? [...opening, line]
    : opening
}

/** Find all of a page's content, around the part of it that has most of the prose, unless the owner has chosen that. */
export function mainOf(
  tree: Root,
  root: Parents,
  mainSelector: string | undefined
): Parents {
  if (mainSelector !== undefined) return root
  const holdsRoot = (outer: Element) =>
    outer === root || findAll(outer, (inner) => inner === root).length > 0
  const marks = findAll(tree, isMain)
  const marked =
    marks.find(holdsRoot) ??
    (root.type === 'root' || root.tagName === 'body' ? marks[0] : undefined)
  const [body, other] = findAll(
    marked ?? tree,
    (each) => each.tagName === 'article' || kindOf(each) === 'body'
  )
  return (body && !other && holdsRoot(body) ? body : marked) ?? root
}

/** Find the child that is, or alone leads to, the element marked as the content. */
function wrapperOfMain(
  children: Element[],
  weights: Map<Parents, Weight>
): Element | undefined {
  const total = children.reduce(
    (sum, c) => sum + (weights.get(c)?.prose ?? 0),
    0
  )

  return children.find((child) => {
    if (/^(?:html|body)$/.test(child.tagName)) return true
    const weight = weights.get(child)
    // Some pages mark an empty shell, and keep their text beside it.
    const holdsEnough =
      weight && (weight.prose > total / 5 || total < leastProse)
    return holdsEnough && holdsMain(child, weights)
  })
}

function holdsMain(element: Element, weights: Map<Parents, Weight>): boolean {
  if (!weights.get(element)?.landmark) return false
  return (
    isMain(element) || elementsIn(element).some((c) => holdsMain(c, weights))
  )
}

/** Find the child that has most of the prose, unless the text begins before it. */
function holderOfProse(
  parent: Parents,
  children: Element[],
  weights: Map<Parents, Weight>
): Element | undefined {
  const proseOf = (node: Parents) => weights.get(node)?.prose ?? 0
  const total = children.reduce(
    (sum, c) => sum + proseOf(c),
    weights.get(parent)?.own ?? 0
  )
  const best = children.find((child) => proseOf(child) > majority * total)
  if (!best || !isContainer(best)) return

  const before = children.slice(0, children.indexOf(best))
  // A lone wrapper is stepped through whatever its name, as in `with-sidebar`.
  if (proseOf(best) < leastProse && !weights.get(best)!.landmark) return

  const inBody = parent.type === 'element' && kindOf(parent) === 'body'
  const begun = before.some(
    (sibling) =>
      (sibling.tagName === 'p' &&
        kindOf(best) !== 'body' &&
        isText(sibling, weights)) ||
      (proseOf(sibling) > 0 &&
        (areAlike(sibling, best) ||
          (inBody && !kindOf(sibling) && kindOf(best) !== 'body')))
  )

  return begun ? undefined : best
}

/** Only layout is stepped into: a quote, list or data table keeps its role. */
function isContainer(element: Element): boolean {
  const {role} = structuralScope(element)

  return role === 'table'
    ? !hasHeaders(element)
    : role === undefined && !/^(?:p|ul|ol|dl)$/.test(element.tagName)
}

function isText(paragraph: Element, weights: Map<Parents, Weight>): boolean {
  return (
    kindOf(paragraph) === undefined &&
    ((weights.get(paragraph)?.own ?? 0) > 0 ||
      paragraph.children.some(
        (c) => c.type === 'text' && /\p{L}{2}/u.test(c.value)
      ))
  )
}

/** Sections of one text are marked up in one way. */
function areAlike(a: Element, b: Element): boolean {
  return a.tagName === b.tagName && classesOf(a)[0] === classesOf(b)[0]
}

/** Find the last title among some elements, and what follows it outside a header or the like. */
function findTitle(
  elements: Element[],
  weights: Map<Parents, Weight>
): {title: Element; after: Element[]} | undefined {
  const holder = elements.findLast((element) => weights.get(element)?.landmark)
  const path = holder && pathTo(holder, ({tagName}) => tagName === 'h1')
  if (!path) return

  let siblings = elements
  const after: Element[][] = []

  for (const element of path) {
    after.unshift(siblings.slice(siblings.indexOf(element) + 1))
    const {hidden, role} = scopeOf(element)
    if (hidden || role) break
    siblings = elementsIn(element)
  }

  return {title: path.at(-1)!, after: after.flat()}
}
