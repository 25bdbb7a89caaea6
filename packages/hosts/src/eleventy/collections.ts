import {createRequire} from 'node:module'
import {ofType} from '@unified-topic/core'
import type * as Sites from '@unified-topic/site'
import {analysisOf, type Analysis} from '../analysis.js'
import {sourceOf, type Item, type PageInfo} from './scope.js'

/** Get the related items and the suggested tags of a page of a collection. */
export function analyzePage(
  page: PageInfo | undefined,
  items: Item[],
  options: Sites.SiteOptions | undefined
): Analysis<Item> {
  ofType('a collection, such as `collections.posts`', Array.isArray)(
    items,
    'items'
  )
  const {analyzeSite} = createRequire(import.meta.url)(
    '@unified-topic/site'
  ) as typeof Sites
  // The tag that makes a collection says nothing about its pages.
  const shared = tagsOf(items[0]).filter((tag) =>
    items.every((item) => tagsOf(item).includes(tag))
  )

  const pageOf = (item: Item): Sites.Page => {
    const {inputPath = ''} = item.page

    return {
      id: idOf(item.page),
      text: sourceOf(item.page),
      format: inputPath.endsWith('.md') ? 'markdown' : 'html',
      data: item.data,
      tags: tagsOf(item).filter((tag) => !shared.includes(tag))
    }
  }

  return analysisOf(page && idOf(page), items, pageOf, analyzeSite, options)
}

function idOf({inputPath, url}: PageInfo): string {
  return url || String(inputPath)
}

function tagsOf(item: Item | undefined): string[] {
  return [item?.data.tags ?? []].flat().map(String)
}
