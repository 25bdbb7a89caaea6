import {lettersOf} from '@unified-topic/core'
import type {Block} from '@unified-topic/core/prose'
import {ancestorsIn, nowhere, type Addresses} from './addresses.js'
import {kindOf} from './kinds.js'
import {leavesOf, type Part} from './outline.js'
import type {BuiltPage} from './page.js'
import {teaserFinder} from './teasers.js'
import {leavesWithout, Theme} from './theme.js'

/** A block and a part are the same text if they begin with this many of the same letters. */
const keySize = 40

/** A site that has moved to HTTPS keeps its old links. */
const scheme = /^https?/

/** Settle what each page is, and which parts of it are its own; `inMenus` has the pages of shared menus. */
export function settleContent(
  pages: BuiltPage[],
  addresses: Addresses<BuiltPage>,
  inMenus: Map<BuiltPage, unknown>
): void {
  const pageAt = (url: string) => addresses.pageAt(url)
  const isOnSite = (url: string) =>
    Boolean(pageAt(url)) ||
    [nowhere, addresses.base].some((each) =>
      url.replace(scheme, '').startsWith(each.replace(scheme, ''))
    )
  const findTeasers = teaserFinder(pageAt, isOnSite)
  const all = pages.map((page) => {
    const found = findTeasers(page)
    return {
      page,
      found,
      title: page.title || page.path,
      outline: page.outline,
      teasers: found.parts
    }
  })
  const teased = new Set(all.flatMap(({found}) => found.targets))
  const linked = new Set(
    pages
      .flatMap(({next, outline}) => [
        next ?? '',
        ...leavesOf(outline).flatMap(({links = []}) =>
          links.map(({url}) => url)
        )
      ])
      .map(pageAt)
  )
  const folders = new Set(pages.flatMap(({path}) => ancestorsIn(path)))
  const theme = new Theme(all)

  for (const each of all) {
    const {page} = each
    const leaves = leavesOf(page.outline)
    const body = leavesWithout(
      page.outline,
      theme.partsIn({...each, teasers: new Set()})
    )
    if (page.kind === 'content')
      page.kind = kindOf(page, {
        leaves: body.filter((leaf) => !theme.repeats(leaf)),
        hasText: body.some(
          ({hint, rank, size}) => !rank && hint !== 'code' && size > 0
        ),
        isOnSite,
        teasers: each.found,
        isInMenu: inMenus.has(page),
        isTeased: teased.has(page),
        isLinked: linked.has(page) || page.next !== undefined,
        isParent: folders.has(page.path.replace(/(?:\/index)?\.html?$/, ''))
      })
    if (page.tags.length === 0)
      page.tags = tagsIn(leaves.filter((leaf) => !theme.repeats(leaf)))
  }

  // Lists share their layout with posts, and would hide where those have their body.
  const own = all.filter(
    ({page}) => page.kind === 'content' || page.kind === 'copy'
  )
  const layout = new Theme(own)

  for (const each of own) {
    const {page} = each
    page.theme = layout.partsIn(each)
    page.ownSize = layout.ownSizeOf(each)
    page.opening = filtered(
      page.opening.bind(page),
      page,
      leavesWithout(page.outline, page.theme).filter(
        (leaf) => leaf.rank > 0 || !layout.repeats(leaf)
      )
    )
  }
}

/** Make the function that gives a page's opening without the blocks that are the theme's. */
function filtered(
  opening: () => Block[],
  {outline}: BuiltPage,
  own: Part[]
): () => Block[] {
  return () => {
    const kept = new Set(own)
    const others = new Set(
      leavesOf(outline).flatMap((leaf) =>
        kept.has(leaf) ? [] : textKey(leaf.text)
      )
    )
    for (const {text} of others.size > 0 ? own : [])
      others.delete(textKey(text))
    return opening().filter(
      ({role, text}) =>
        role === 'code' ||
        role === 'heading' ||
        others.size === 0 ||
        !others.has(textKey(text))
    )
  }
}

function textKey(text: string): string {
  return lettersOf(text.slice(0, 120)).slice(0, keySize)
}

/** A post links to the pages of its tags. */
function tagsIn(leaves: Part[]): string[] {
  const links = leaves
    .flatMap(({links = []}) => links)
    .filter(({url}) => /\/tags?\/[^/]/.test(url))
  return [
    ...new Set(links.map(({text}) => text.replace(/^#\s*/, '')).filter(Boolean))
  ]
}
