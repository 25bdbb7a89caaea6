import {checkDepth} from '@unified-topic/core'
import {script} from '@unified-topic/core/languages'
import type {Element, Parents} from 'hast'
import {kindOf} from './names.js'
import {structuralScope} from './scope.js'

/** How much prose an element holds. */
export interface Weight {
  /** Characters of prose, with those in likely chrome discounted. */
  prose: number
  /** Characters of prose that are the element's own, and no inner block's. */
  own: number
  /** Whether it holds the page's title or marked content. */
  landmark: boolean
}

interface Tally extends Weight {
  /** Characters of text that belong to the block around the element. */
  inline: number
}

/** Less text than this is a label more often than a paragraph. */
const shortestParagraph = 50

/** A shorter run of text does not bring the horizon nearer. */
const shortestRun = 20

/** The share of its prose that an element passes on, by what its names say. */
const discounts = {
  overlay: 0,
  caption: 0.1,
  aside: 0.3,
  chrome: 0.3,
  label: 0.3,
  body: 1
}

/** Where a page's content lies shows in this many characters of its prose. */
const horizon = 100_000

/** Weigh the elements of a page that hold prose or a landmark, and tell whether there was more prose than is looked at. */
export function weigh(tree: Parents): {
  weights: Map<Parents, Weight>
  isSettled: boolean
} {
  const weights = new Map<Parents, Weight>()
  let left = horizon
  visit(tree, 0, true)
  return {weights, isSettled: left <= 0}

  function visit(node: Parents, depth: number, mayBeProse: boolean): Tally {
    checkDepth(depth)
    const tally: Tally = {prose: 0, own: 0, inline: 0, landmark: false}
    const scope = node.type === 'root' ? {block: true} : structuralScope(node)
    if (scope.hidden || scope.role === 'code') return tally

    const isText =
      mayBeProse &&
      scope.formatting?.type !== 'link' &&
      scope.role !== 'heading'

    for (const child of node.children) {
      if (left <= 0) break

      if (child.type === 'text') {
        const size = Math.min(horizon, sizeOf(child.value))
        tally.inline += size
        if (isText && size >= shortestRun) left -= size
      }

      if (child.type !== 'element') continue
      const inner = visit(child, depth + 1, isText)
      tally.prose += inner.prose
      tally.inline += inner.inline
      tally.landmark ||= inner.landmark
    }

    if (scope.formatting?.type === 'link') tally.prose = tally.inline = 0

    if (scope.block || scope.role || scope.spaced) {
      const counts =
        tally.inline >= shortestParagraph && scope.role !== 'heading'
      tally.own = counts ? tally.inline : 0
      tally.prose += tally.own
      tally.inline = 0
    }

    if (node.type === 'root') {
      weights.set(node, tally)
      return tally
    }

    tally.landmark ||= isLandmark(node)
    if (tally.prose > 0 || tally.landmark) weights.set(node, tally)
    if (tally.prose === 0 || tally.landmark) return tally

    const kind =
      scope.role === 'aside' || scope.role === 'caption'
        ? scope.role
        : kindOf(node)
    if (kind) tally.prose *= discounts[kind]
    return tally
  }
}

/** Tell whether an element is marked as the page's main content. */
export function isMain({properties, tagName}: Element): boolean {
  return tagName === 'main' || properties.role === 'main'
}

function isLandmark(element: Element): boolean {
  return (
    element.tagName === 'h1' ||
    isMain(element) ||
    String(element.properties.itemProp).includes('articleBody')
  )
}

/** Measure text without its indentation; a Chinese character says what three letters do. */
function sizeOf(value: string): number {
  const text = value.trim()
  return script.wide.test(text.slice(0, 21)) ? 3 * text.length : text.length
}
