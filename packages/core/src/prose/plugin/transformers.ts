import {isTurnedOff} from '../../page/index.js'
import type {Literal, Node, Parent} from 'unist'
import type {VFile} from 'vfile'
import type {Prose} from '../blocks/block.js'
import type {ReadContext} from '../blocks/builder.js'
import {commentMarkerPattern} from '../blocks/comment-markers.js'
import {findTopic} from '../lead/topic.js'
import {headerSeparator, type Settings} from '../options.js'
import {attachTopic} from './data.js'
import {checkTree, type Syntax} from './mistakes.js'
import {contextOf, rememberHeadings} from './removed.js'
import {searched} from './stringify.js'

/** A function from a tree to its blocks. */
export type Reader<Tree> = (tree: Tree, context: ReadContext) => Prose

/** A transformer that works with `processSync`. */
export type Transform<Tree> = (tree: Tree, file: VFile) => undefined

/** What the header transformer needs to know about a syntax. */
export interface HeaderSyntax<Tree> {
  read: Reader<Tree>
  isHeading(node: Node): boolean
  isParagraph(node: Node): boolean
  textOf(heading: Node): string
  paragraphOf(children: Node[]): Node
}

/** Make the transformer that puts the topic on the file. */
export function topicTransformer<Tree extends Parent>(
  read: Reader<Tree>,
  settings: Settings,
  syntax: Syntax
): Transform<Tree> {
  return (tree, file) => {
    searched.add(file)
    checkTree(tree, file, syntax, 'Topic')
    if (isTurnedOff(file.data.matter)) return
    const context = contextOf(file, settings)
    const prose = read(tree, context)
    attachTopic(file, prose, findTopic(prose, context.settings), settings.meta)
  }
}

/** Make the transformer that removes headers, or folds them into the text after them. */
export function headerTransformer<Tree extends Parent>(
  syntax: HeaderSyntax<Tree>,
  settings: Settings
): Transform<Tree> {
  const separator = headerSeparator(settings)

  return (tree, file) => {
    const {blocks} = syntax.read(tree, contextOf(file, settings))
    rememberHeadings(file, blocks, settings)

    for (const parent of parentsIn(tree)) {
      const children: Node[] = []
      let folded: Literal[] = []

      for (const node of parent.children) {
        if (syntax.isHeading(node)) {
          const text = syntax.textOf(node).trim()
          if (separator === undefined || text === '') continue
          // By its position the topic knows this text for a header.
          folded.push({
            type: 'text',
            value: text + separator,
            position: node.position
          })
          continue
        }

        if (folded.length > 0 && !isBlank(node)) {
          if (syntax.isParagraph(node))
            (node as Parent).children.unshift(...folded)
          else children.push(syntax.paragraphOf(folded))
          folded = []
        }

        children.push(node)
      }

      if (folded.length > 0) children.push(syntax.paragraphOf(folded))
      parent.children = children
    }
  }
}

/** Remove comment markers from the lines of a tree's text, if the options name any. */
export function removeCommentMarkers(
  tree: Parent,
  {commentSignifiers, keepCommentChars}: Settings,
  isCode: (node: Node) => boolean = () => false
): void {
  if (!commentSignifiers || keepCommentChars) return
  const pattern = commentMarkerPattern(commentSignifiers)

  for (const parent of parentsIn(tree, isCode)) {
    for (const [index, node] of parent.children.entries()) {
      if (node.type !== 'text') continue
      const text = node as Node & {value: string}
      // Text after a sibling begins in the middle of a line.
      text.value = text.value.replaceAll(pattern, (marker, offset: number) =>
        offset === 0 && index > 0 && !marker.endsWith('*/') ? marker : ''
      )
    }
  }
}

/** Visit every parent in a tree; its children may be replaced on the way. */
export function* parentsIn(
  tree: Parent,
  skip: (node: Node) => boolean = () => false
): Generator<Parent> {
  const stack = [tree]

  for (let parent; (parent = stack.pop());) {
    yield parent
    for (const node of parent.children) {
      if ('children' in node && !skip(node)) stack.push(node as Parent)
    }
  }
}

function isBlank(node: Node): boolean {
  return node.type === 'text' && String((node as Literal).value).trim() === ''
}
