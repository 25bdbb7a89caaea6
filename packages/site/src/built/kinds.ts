import type {Kind} from '../page.js'
import type {Part} from './outline.js'
import type {BuiltPage} from './page.js'
import {
  assetFolder,
  dateArchive,
  furtherPage,
  generated,
  reportTitle,
  searchPage,
  taxonomy
} from './paths.js'
import type {Teasers} from './teasers.js'
import {isProse} from './theme.js'

/** What the rest of a site shows of one page. */
export interface Evidence {
  /** Its runs of text, without the theme's. */
  leaves: Part[]
  /** Whether it shows any text under its headings that is no code, even one that other pages have too. */
  hasText: boolean
  teasers: Teasers
  isOnSite: (url: string) => boolean
  /** Whether a menu that many pages share has it, and whether a list has its title. */
  isInMenu: boolean
  isTeased: boolean
  /** Whether any other page links to it, and whether other pages lie in its folder. */
  isLinked: boolean
  isParent: boolean
}

/** A list may have an introduction of this many characters. */
const longestIntroduction = 300

/** Tell what a page is, by what it shows; its path only settles a doubt. */
export function kindOf(page: BuiltPage, evidence: Evidence): Kind {
  const {
    hasText,
    isInMenu,
    isLinked,
    isOnSite,
    isParent,
    isTeased,
    leaves,
    teasers
  } = evidence
  const linkedIn = ({linked, links}: Part) =>
    links?.some(({url}) => isOnSite(url)) ? linked : 0
  const sum = (sizeOf: (part: Part) => number) =>
    leaves.reduce((total, part) => total + sizeOf(part), 0)
  const isOwn = (part: Part) => isProse(part) && !teasers.parts.has(part)
  const code = sum((part) =>
    isOwn(part) && part.hint === 'code' ? part.size : 0
  )
  const prose =
    sum((part) => (isOwn(part) ? part.size - part.linked : 0)) - code
  const others = sum((part) =>
    teasers.parts.has(part) ? part.size : isOwn(part) ? 0 : linkedIn(part)
  )
  const saysLittle = prose + code < longestIntroduction
  const {length: count} = teasers.targets
  const {path} = page

  const repeatsOthers =
    count > 0 && (others > 2 * (prose + code) || (saysLittle && count > 1))
  if (page.isHome) return repeatsOthers ? 'list' : 'content'
  if (reportTitle.test(page.head.title) && !isTeased) return 'index'
  if (assetFolder.test(path) && !isLinked && !isInMenu && saysLittle)
    return 'index'
  if (
    generated.test(path) &&
    prose < longestIntroduction + code / 10 + sum(({linked}) => linked)
  )
    return 'index'
  if ((searchPage.test(path) || /^search$/i.test(page.title)) && saysLittle)
    return 'index'

  const isListPath = [taxonomy, dateArchive, furtherPage].some((each) =>
    each.test(path)
  )
  const isPost = isTeased && page.date !== undefined
  const onlyLinks = saysLittle && others > prose + code
  const isEmpty = prose + code === 0 && !leaves.some(({hasMedia}) => hasMedia)
  const leadsOn =
    saysLittle && leaves.some((part) => linkedIn(part) > part.size / 4)
  if (
    isListPath &&
    (repeatsOthers ||
      (leadsOn && !isPost) ||
      onlyLinks ||
      (isEmpty && !isPost && sum(({rank, size}) => (rank ? 0 : size)) < 10))
  )
    return 'index'
  if (isPost) return 'content'

  if (repeatsOthers || onlyLinks) {
    const listsPosts = teasers.targets.some((each) => each?.date !== undefined)
    if (isInMenu || isParent) return listsPosts ? 'list' : 'content'
    return repeatsOthers || !isLinked ? 'index' : 'content'
  }

  // An app fills its shell in the browser, and a listing of source has nothing but code.
  if (isInMenu || prose > 0) return 'content'
  return (isEmpty && page.headings.length === 0) ||
    (!isLinked && !hasText && (isEmpty || code > 0))
    ? 'index'
    : 'content'
}
