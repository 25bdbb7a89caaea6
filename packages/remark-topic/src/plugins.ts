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
import type {Html, Paragraph, PhrasingContent, Root} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {checkSelectors} from 'rehype-topic/ignore'
import type {Node} from 'unist'
import {commentIn} from './comments.js'
import {readMdast} from './read.js'

/** Put a document's topic on `file.data.topic`, and leave the tree as it is. */
export function remarkTopic(options?: Options | null): Transform<Root> {
  warnOfTypos(options, 'remarkTopic')
  const settings = resolveOptions(options)
  checkSelectors(settings)
  return topicTransformer(readMdast, settings, 'remark')
}

/** Put a document's description on `file.data.description`, and leave the tree as it is. */
export function remarkDescription(
  options?: DescriptionOptions | null
): Transform<Root> {
  warnOfTypos(options, 'remarkDescription')
  const settings = resolveDescriptionOptions(options)
  checkSelectors(settings)
  return descriptionTransformer(readMdast, settings, 'remark')
}

/** Remove headers, or with `handleHeaders` fold them into the text after them. */
export function remarkHeaders(options?: Options | null): Transform<Root> {
  warnOfTypos(options, 'remarkHeaders')
  return headerTransformer<Root>(
    {
      read: readMdast,
      isHeading: (node) => node.type === 'heading',
      isParagraph: (node) => node.type === 'paragraph',
      textOf: (node) =>
        toString(node, {includeHtml: false, includeImageAlt: false}),
      paragraphOf: (children): Paragraph => ({
        type: 'paragraph',
        children: children as PhrasingContent[]
      })
    },
    resolveOptions(options)
  )
}

/** Remove comments, and with `commentSignifiers` the markers that begin lines. */
export function remarkComments(options?: Options | null): Transform<Root> {
  warnOfTypos(options, 'remarkComments')
  const settings = resolveOptions(options)

  return (tree, file) => {
    for (const parent of parentsIn(tree)) {
      parent.children = parent.children.filter((node) => {
        const comment = commentIn(node)
        if (comment !== undefined) rememberComment(file, comment, node.position)
        else if (isHtml(node)) node.value = withoutComments(node.value)
        return (
          comment === undefined && !(isHtml(node) && node.value.trim() === '')
        )
      })
    }

    removeCommentMarkers(tree, settings)
  }
}

function isHtml(node: Node): node is Html {
  return node.type === 'html'
}

/** Tags and scripts are matched too, since a `<!--` inside them is no comment. */
function withoutComments(html: string): string {
  return html.replaceAll(
    /<!--[^]*?(?:-->|$)|<(script|style|textarea)\b[^]*?(?:<\/\1|$)|<[a-z](?:"[^"<]*"|[^<>])*/gi,
    (match) => (match.startsWith('<!--') ? '' : match)
  )
}
