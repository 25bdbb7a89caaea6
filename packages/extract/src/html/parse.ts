import type {Root} from 'hast'
import {parse} from 'parse5'
import {hastAdapter, type Kinds} from './adapter.js'
import {checkAttributes, checkTags} from './limits.js'

/** Parse an HTML page. */
export function parseHtml(source: string): Root {
  checkTags(source)
  checkAttributes(source)
  return parse<Kinds>(source, {
    sourceCodeLocationInfo: true,
    treeAdapter: hastAdapter()
  })
}
