import {
  Builder,
  positionsIn,
  walk,
  type Prose,
  type ReadContext
} from '@unified-topic/core/prose'
import type {Nodes, Root, RootContent} from 'mdast'
import {ignoredNodes} from 'rehype-topic/ignore'
import {RawHtml} from 'rehype-topic/raw'
import {handlerOf, type State} from './handlers.js'

/** Read an mdast tree into blocks, lazily and without changing it. */
export function readMdast(tree: Root, context: ReadContext): Prose {
  // The parser counts offsets from after a byte-order mark.
  const source = context.source?.replace(/^\uFEFF/, '')
  let urls: Map<string, string> | undefined

  return readNodes(tree.children, {...context, source}, (identifier) => {
    urls ??= new Map(
      tree.children
        .filter((node) => node.type === 'definition')
        .map((node) => [node.identifier, node.url] as const)
        // The first definition of a label wins.
        .reverse()
    )
    return urls.get(identifier)
  })
}

/** Read the top-level nodes of a document, which may be parsed as they are asked for. */
export function readNodes(
  nodes: Iterable<RootContent>,
  context: ReadContext,
  resolve: State['resolve']
): Prose {
  const {settings, source} = context
  const builder = new Builder(context)
  const isIgnored = ignoredNodes(settings.ignore)
  const prose: Prose = {
    blocks: walk<Nodes>(nodes, builder, (node, index, parent) =>
      isIgnored(node, index, parent)
        ? undefined
        : handlerOf(node)(node, state, index, parent)
    ),
    source,
    matter: context.matter,
    toPosition: source === undefined ? undefined : positionsIn(source)
  }
  const state: State = {
    builder,
    prose,
    raw: new RawHtml(builder),
    source,
    resolve
  }

  return prose
}
