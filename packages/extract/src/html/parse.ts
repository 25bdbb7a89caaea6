import type {Root} from 'hast'
import {parse} from 'parse5'
import {hastAdapter, type Kinds} from './adapter.js'
import {checkAttributes, checkTags} from './limits.js'

/** Parse an HTML page; positions take as long as all the rest. */
export function parseHtml(source: string, {positions = true} = {}): Root {
  checkTags(source)
  checkAttributes(source)
  return parse<Kinds>(source, {
    sourceCodeLocationInfo: positions,
    treeAdapter: hastAdapter()
  })
}
