import {
  descriptionTransformer,
  resolveDescriptionOptions,
  type DescriptionOptions
} from '@unified-topic/core/description'
import {
  headerTransformer,
  parentsIn,
  rememberComment,
  removeCommentMarkers,
  resolveOptions,
  topicTransformer,
  warnOfTypos,
  type Options,
  type Transform
} from '@unified-topic/core/prose'
import type {Element, ElementContent, Root} from 'hast'
import {toText} from 'hast-util-to-text'
import type {Literal, Node} from 'unist'
import {checkSelectors} from './ignore.js'
import {readHast} from './read.js'

/** Put a page's topic on `file.data.topic`, and leave the tree as it is. */
export function rehypeTopic(options?: Options | null): Transform<Root> {
  warnOfTypos(options, 'rehypeTopic')
  const settings = resolveOptions(options)
  checkSelectors(settings)
  return topicTransformer(readHast, settings, 'rehype')
}

/** Put a page's description on `file.data.description`, and leave the tree as it is. */
export function rehypeDescription(
  options?: DescriptionOptions | null
): Transform<Root> {
  warnOfTypos(options, 'rehypeDescription')
  const settings = resolveDescriptionOptions(options)
  checkSelectors(settings)
  return descriptionTransformer(readHast, settings, 'rehype')
}

/** Remove headers, or with `handleHeaders` fold them into the text after them. */
export function rehypeHeaders(options?: Options | null): Transform<Root> {
  warnOfTypos(options, 'rehypeHeaders')
  return headerTransformer<Root>(
    {
      read: readHast,
      isHeading: (node) => hasTag(node, /^h[1-6]$/),
      isParagraph: (node) => hasTag(node, /^p$/),
      textOf: (node) => toText(node as Element),
      paragraphOf: (children): Element => ({
        type: 'element',
        tagName: 'p',
        properties: {},
        children: children as ElementContent[]
      })
    },
    resolveOptions(options)
  )
}

/** Remove comments, and with `commentSignifiers` the markers that begin lines. */
export function rehypeComments(options?: Options | null): Transform<Root> {
  warnOfTypos(options, 'rehypeComments')
  const settings = resolveOptions(options)

  return (tree, file) => {
    for (const parent of parentsIn(tree)) {
      parent.children = parent.children.filter((node) => {
        if (node.type !== 'comment') return true
        rememberComment(file, String((node as Literal).value), node.position)
        return false
      })
    }

    removeCommentMarkers(tree, settings, (node) =>
      hasTag(node, /^(?:code|pre|script|style)$/)
    )
  }
}

function hasTag(node: Node, names: RegExp): boolean {
  return node.type === 'element' && names.test((node as Element).tagName)
}
