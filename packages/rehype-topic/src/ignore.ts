import {messageOf, unexpected} from '@unified-topic/core'
import type {Settings} from '@unified-topic/core/prose'
import type {Element, Nodes} from 'hast'
import {select, selectAll} from 'hast-util-select'
import type {Node, Parent} from 'unist'
import {convert} from 'unist-util-is'

import {checkNesting} from './elements.js'

/** Refuse a selector that cannot be parsed, before any document is read. */
export function checkSelectors({ignore, mainSelector}: Settings): void {
  if (!ignore && mainSelector === undefined) return

  const probe: Element = {
    type: 'element',
    tagName: 'p',
    properties: {},
    children: []
  }

  for (const [name, value] of Object.entries({ignore, mainSelector})) {
    for (const selector of selectorsIn(value)) {
      try {
        select(selector, probe)
      } catch (error) {
        const message = unexpected(selector, name, 'a CSS selector')
        throw new RangeError(`${message}: ${messageOf(error)}`, {cause: error})
      }
    }
  }
}

/** Make a test from `ignore`, in which a string names node types. */
export function ignoredNodes(
  ignore: Settings['ignore']
): (node: Node, index?: number, parent?: Node) => boolean {
  if (!ignore) return () => false

  const test = convert(
    [ignore]
      .flat()
      .flatMap((each) =>
        typeof each === 'string' ? each.trim().split(/\s*,\s*/) : each
      ) as Settings['ignore']
  )
  return (node, index, parent) =>
    test(node, parent ? index : undefined, parent as Parent | undefined)
}

/** Find the elements of a tree that the selectors in `ignore` match. */
export function ignoredElements(
  ignore: Settings['ignore'],
  tree: Nodes
): Set<Node> {
  const selectors = selectorsIn(ignore)
  if (selectors.length > 0) checkNesting(tree)
  return new Set(selectors.flatMap((each) => selectAll(each, tree)))
}

function selectorsIn(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string')
}
