import {maxDepth} from '@unified-topic/core'
import type {Nodes, Root} from 'mdast'
import remarkMessageControl from 'remark-message-control'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

/** Let comments such as `<!--lint disable-->` turn rules off, as remark-lint does, on a tree of any depth. */
export function commentControl(this: Processor): undefined {
  // Added now, it runs after every rule.
  this.use(filterMessages)
}

function filterMessages() {
  const transform = remarkMessageControl({name: 'lint', source: 'remark-lint'})
  return (tree: Root, file: VFile) =>
    void transform(pruned(tree, maxDepth), file)
}

/** The filter recurses, so it gets a tree that is cut at the limit. */
function pruned<Node extends Nodes>(node: Node, depth: number): Node {
  return 'children' in node
    ? {
        ...node,
        children:
          depth > 0
            ? node.children.map((child) => pruned(child, depth - 1))
            : []
      }
    : node
}
