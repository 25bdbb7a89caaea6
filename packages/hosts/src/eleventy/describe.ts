import {createRequire} from 'node:module'
import {Boilerplate} from '@unified-topic/core/description'
import {statusIn} from '@unified-topic/core/page'
import {
  createDescribe,
  type Options,
  type Readable
} from '@unified-topic/describe'
import type * as Strings from '@unified-topic/describe/string'
import {describeSite, type Describable} from '@unified-topic/site/describe'
import {isOwnProse} from './own-prose.js'
import {contentOf, type Data, type Item} from './scope.js'

/** What each build's pages repeat, and how many of them were rendered when that was learnt. */
const learnt = new WeakMap<Item[], {boilerplate: Boilerplate; size: number}>()

/** Make rendered content readable; the parsers load with the first page. */
export function readableOf(source: string, data: Data | undefined): Readable {
  const {fromString} = createRequire(import.meta.url)(
    '@unified-topic/describe/string'
  ) as typeof Strings
  return fromString({source, data}, 'html')
}

/** Get the description of some rendered content, as one page among all of the site's. */
export function describeAmong(
  items: Item[],
  content: string,
  data: Data | undefined,
  options: Options
): string {
  const describe = createDescribe(options)
  const rendered = items.filter((item) => contentOf(item) !== undefined)

  if (learnt.get(items)?.size !== rendered.length) {
    const boilerplate = new Boilerplate()
    const pages = rendered.map((item) =>
      pageOf(String(contentOf(item)), item.data)
    )
    // A page that fails does so when its own description is asked for.
    describeSite(pages, describe, {boilerplate, onError: () => undefined})
    learnt.set(items, {boilerplate, size: rendered.length})
  }

  const {found, left} = describeSite(
    [pageOf(content, data)],
    describe,
    learnt.get(items)
  )[0]!
  return found && (left === 'author' || (!left && isOwnProse(found, data)))
    ? found.text
    : ''
}

function pageOf(content: string, data: Data | undefined): Describable {
  return {
    declared: [],
    title: '',
    isHome: false,
    kind: 'content',
    language: undefined,
    status: statusIn(data),
    text: readableOf(content, data)
  }
}
