import type {Root} from 'mdast'
import {readMdast} from 'remark-topic/read'
import type {Readable} from './readable.js'

/** Make a page readable from the tree that a host has parsed. */
export function fromTree(
  tree: Root,
  {data, source}: {data: unknown; source: string | undefined}
): Readable {
  const read: Readable['read'] = (settings) =>
    readMdast(tree, {settings, source, matter: data})
  return {
    data,
    source,
    read,
    search: (find, settings) => find(read(settings), settings)
  }
}
