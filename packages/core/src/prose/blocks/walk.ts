import type {Node as UnistNode} from 'unist'
import type {Block} from './block.js'
import type {Builder, Frame, Scope} from './builder.js'

/**
 * Read nodes into blocks, no further than the blocks are asked for.
 *
 * `handle` gives the scope of a node's children, or nothing for a leaf.
 * The stack is our own, so depth costs no recursion.
 */
export function* walk<Node extends UnistNode>(
  nodes: Iterable<Node>,
  builder: Builder,
  handle: (node: Node, index: number, parent?: Node) => Scope | undefined
): Generator<Block> {
  const stack: Array<{
    children: Iterator<Node>
    index: number
    parent?: Node
    frame?: Frame
  }> = [{children: nodes[Symbol.iterator](), index: 0}]

  for (let level; (level = stack.at(-1));) {
    const next = level.children.next()

    if (next.done) {
      stack.pop()
      if (level.frame) builder.close(level.frame)
      else builder.end()
    } else {
      const parent = next.value
      builder.reach(parent.position?.start.offset)
      const scope = handle(parent, level.index++, level.parent)

      if (scope) {
        const frame = builder.open(scope)
        const children = scope.hidden ? [] : childrenOf(parent)
        stack.push({children: children.values(), index: 0, parent, frame})
      }
    }

    if (builder.ready.length > 0) yield* builder.ready.splice(0)
  }
}

function childrenOf<Node extends object>(node: Node): Node[] {
  return (node as {children?: Node[]}).children ?? []
}
