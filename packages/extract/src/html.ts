import {checkDepth, LimitError} from '@unified-topic/common'
import type {Root} from 'hast'
import {fromParse5} from 'hast-util-from-parse5'
import {defaultTreeAdapter, parse, type DefaultTreeAdapterTypes} from 'parse5'
import {VFile} from 'vfile'
import {Budget} from './limits.js'

/** The parser compares each attribute of a tag with all the others. */
const maxAttributes = 2000

/** A budget pays for this much text as it does for one element. */
const charactersPerElement = 100

class Enough extends Error {}

/** Parse an HTML page, as far as the budget reaches. */
export function parseHtml(source: string, budget = new Budget()): Root {
  checkAttributes(source)
  const document = defaultTreeAdapter.createDocument()
  let depth = 0

  function spend(cost: number): void {
    if (!budget.spend(cost)) throw new Enough()
  }

  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createDocument: () => document,
    createElement(...parameters) {
      spend(1)
      return defaultTreeAdapter.createElement(...parameters)
    },
    createCommentNode(data) {
      spend(1)
      return defaultTreeAdapter.createCommentNode(data)
    },
    insertText(parent, text) {
      // Scripts and styles are most of many pages, and never read.
      if (isCode(parent))
        return void (
          parent.childNodes.length === 0 &&
          defaultTreeAdapter.insertText(parent, '')
        )
      spend(text.length / charactersPerElement)
      defaultTreeAdapter.insertText(parent, text)
    },
    // The parser's time grows with the square of the depth, so it is stopped here.
    onItemPush: () => checkDepth(++depth),
    onItemPop: () => void depth--
  }

  try {
    parse(source, {sourceCodeLocationInfo: true, treeAdapter})
  } catch (error) {
    if (!(error instanceof Enough)) throw error
  }

  return fromParse5(document, {file: new VFile(source)}) as Root
}

/** Refuse a tag with more attributes than any page has. */
export function checkAttributes(source: string): void {
  for (const [tag] of source.matchAll(/<\/?[a-z][^<>]{4000}[^>]*/gi)) {
    const attributes = tag
      .replaceAll(/"[^"]*"?|'[^']*'?/g, ' ')
      .split(/[\s/]+/, maxAttributes + 2)
    // In a script, `a<b` opens no tag, and code follows it.
    if (
      attributes.length > maxAttributes + 1 &&
      !/[;{]/.test(tag.slice(0, 4000))
    ) {
      throw new LimitError(
        `Cannot read a tag with more than the limit of ${maxAttributes} attributes`
      )
    }
  }
}

function isCode({nodeName}: DefaultTreeAdapterTypes.ParentNode): boolean {
  return nodeName === 'script' || nodeName === 'style'
}
