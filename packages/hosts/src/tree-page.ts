import type {Root} from 'mdast'
import {readMdast} from 'remark-topic/internal'
import type {Page} from './page.js'

/** Make a page of the tree that a host has parsed. */
export function treePage(
  tree: Root,
  source: string | undefined,
  matter: unknown
): Page {
  const read: Page['read'] = (settings) =>
    readMdast(tree, {settings, source, matter})

  return {read, search: (find, settings) => find(read(settings), settings)}
}
