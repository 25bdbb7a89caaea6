import type {Prose} from '@unified-topic/core/prose'
import type {Element, Parents, Root} from 'hast'
import {elementsIn} from './elements.js'

/** Get what a page declares about itself. */
export function headOf(
  tree: Root
): Pick<Prose, 'base' | 'head' | 'language' | 'title'> {
  const html = childOf(tree, 'html')
  const head = childOf(html, 'head')
  const title = childOf(head, 'title')?.children[0]
  const language = html?.properties.lang
  const tags = (head ? elementsIn(head) : []).filter(
    ({properties, tagName}) => tagName === 'meta' && properties.content
  )

  return {
    base: childOf(head, 'base')?.properties.href?.toString(),
    head: new Map(
      tags.map(({properties: {content, httpEquiv, name}}) => [
        String(name ?? httpEquiv).toLowerCase(),
        String(content ?? '')
      ])
    ),
    language: typeof language === 'string' ? language : undefined,
    title: title?.type === 'text' ? title.value.trim() : undefined
  }
}

function childOf(
  parent: Parents | undefined,
  name: string
): Element | undefined {
  return parent && elementsIn(parent).find(({tagName}) => tagName === name)
}
