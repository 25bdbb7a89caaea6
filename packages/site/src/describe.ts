import {groupBy, oneLine} from '@unified-topic/core'
import {Boilerplate, type Reason} from '@unified-topic/core/description'
import {wantsNothing} from '@unified-topic/core/page'
import {
  descriptionOf,
  type Describe,
  type PageDescription
} from '@unified-topic/describe'
import type {SitePage} from './page.js'

/** Why a page gets no description of ours, in words that follow a count. */
export const reasonsToLeave = {
  author: 'with a description of their own',
  'theme-cut': 'with their theme’s cut, since ours is no better',
  list: 'listing other pages',
  'turned-off': 'turned off or behind a password',
  'no-prose': 'with no prose of their own',
  unsure: 'under the least confidence'
}

/** What a whole site says of one page's description. */
export interface Described<Page> {
  page: Page
  /** The best that was found, even if it is not fit to publish. */
  found: PageDescription | undefined
  /** What may be published as its description, whoever wrote it, or `''`. */
  text: string
  /** Which of the descriptions in its head are not its author's. */
  replaced: string[]
  /** Why that is not one of ours, if it is not. */
  left: keyof typeof reasonsToLeave | undefined
}

type Outcome<Page> = Omit<Described<Page>, 'replaced'>

/** Search engines show half as much of a description. */
const overlong = 320

/** A description that is this sure is better than any cut. */
const sureEnough = 0.35

/** The part of a page that describing needs. */
export type Describable = Pick<
  SitePage,
  | 'cut'
  | 'declared'
  | 'title'
  | 'isHome'
  | 'kind'
  | 'language'
  | 'status'
  | 'text'
>

interface Hooks<Page> {
  /** What an earlier call has learnt of the site, or is to learn. */
  boilerplate?: Boilerplate
  /** Called for each page just before it is first described, while its text is at hand. */
  onPage?: (page: Page) => void
  /** Without this, a page that fails ends the run. */
  onError?: (page: Page, error: unknown) => void
}

/** Describe each page of a site by the policy, and by what only all its pages together show. */
export function describeSite<Page extends Describable>(
  pages: readonly Page[],
  describe: Describe,
  {boilerplate = new Boilerplate(), onError, onPage}: Hooks<Page> = {}
): Array<Described<Page>> {
  const defaults = defaultsAmong(pages)
  const declaring = pages.filter(
    ({declared, kind}) =>
      kind === 'content' && declared.some((text) => !defaults.has(text))
  )
  const themeCuts =
    declaring.length > 2 &&
    declaring.filter(({cut}) => cut).length > 0.7 * declaring.length

  function one(page: Page): Described<Page> {
    const {cut, declared, isHome, kind} = page
    const isCut =
      cut &&
      (cut.isPlain ||
        (themeCuts &&
          (cut.ending === 'open' || declared[0]!.length > overlong)))
    const isSameCut = (text: string) => isCut && isAlike(text, declared[0]!)
    const replaced = isHome
      ? []
      : declared.filter((text) => defaults.has(text) || isSameCut(text))
    const own = declared.find((text) => !replaced.includes(text))

    if (own) return {...outcomeOf(page, byAuthor(own)), replaced}
    if (kind === 'list' || kind === 'index')
      return {page, found: undefined, text: '', replaced, left: 'list'}
    const ours = {...described(page), replaced}
    const old = declared.find((text) => !defaults.has(text))
    return old && !isBetter(ours, old)
      ? {
          ...ours,
          text: ours.text && old.length > overlong ? ours.text : old,
          left: 'theme-cut'
        }
      : ours
  }

  function described(page: Page): Outcome<Page> {
    try {
      // Drafts and copies repeat other pages, and would make those pages' own sentences the site's.
      const counts = !page.status && page.kind === 'content'
      const found = describe(page.text, counts ? boilerplate : undefined)
      // Its strings are slices, which would keep the page's text in memory.
      return outcomeOf(page, structuredClone(found))
    } catch (error) {
      if (!onError) throw error
      onError(page, error)
      return outcomeOf(page, undefined)
    }
  }

  const first = pages.map((page) => {
    onPage?.(page)
    return {result: one(page), opened: boilerplate.takeOpened()}
  })
  boilerplate.settle()

  return first.map(({opened, result}) =>
    opened.some((sentence) => boilerplate.has(sentence))
      ? one(result.page)
      : result
  )
}

/** An item of a list is no description, nor is a sentence that the site repeats. */
function outcomeOf<Page extends Describable>(
  page: Page,
  found: PageDescription | undefined
): Outcome<Page> {
  const none = {page, found, text: ''}
  if (!found && wantsNothing(page.text.data))
    return {...none, left: 'turned-off'}
  if (!found || found.reason === 'not-prose' || found.reason === 'repeated')
    return {...none, left: 'no-prose'}
  if (!found.text) return {...none, left: 'unsure'}
  return {
    page,
    found,
    text: oneLine(found.text),
    left: found.origin === 'author' ? 'author' : undefined
  }
}

/** Say what is wrong with a page's description, if it needs an author. */
export function weaknessOf({
  found,
  left
}: Described<unknown>): Reason | 'no-prose' | undefined {
  return found ? found.reason : left === 'no-prose' ? left : undefined
}

function byAuthor(text: string): PageDescription {
  return descriptionOf(text, {origin: 'author', confidence: 1})
}

/** A theme may cut a text at other lengths for its other tags. */
function isAlike(a: string, b: string): boolean {
  return a.slice(0, 30) === b.slice(0, 30)
}

/** A whole sentence is better than a cut if it is likely good, or if the cut begins with it and then breaks off. */
function isBetter({found, text}: Outcome<unknown>, cut: string): boolean {
  if (
    !text ||
    found!.truncated ||
    /^(?:dependent|too-short|unfinished)$/.test(found!.reason ?? '')
  )
    return false
  return (
    found!.confidence >= sureEnough ||
    cut
      .replaceAll(/\s/g, '')
      .slice(0, 100)
      .includes(text.replaceAll(/\s/g, '').slice(0, 20))
  )
}

/** Find the descriptions that are the site's and no page's: a home page's, and one that several pages of a language share. */
function defaultsAmong(pages: readonly Describable[]): Set<string> {
  const declaring = pages.filter(
    ({declared, kind}) => declared.length > 0 && kind !== 'copy'
  )
  const shared = [
    ...groupBy(declaring, ({language}) => language).values()
  ].flatMap((same) => {
    const uses = same.flatMap(({declared, kind, title}) =>
      declared.map((text) => ({kind, text, title}))
    )
    return [...groupBy(uses, ({text}) => text)]
      .filter(([, all]) => {
        // Pages of one title are versions of one page.
        const {size} = new Set(all.map(({title}) => title))
        const ofContent = new Set(
          all.flatMap(({kind, title}) => (kind === 'content' ? title : []))
        ).size
        return (
          ofContent > 2 ||
          size > Math.max(2, same.length / 8) ||
          (size === 2 && same.length < 4)
        )
      })
      .map(([text]) => text)
  })
  return new Set([
    ...shared,
    ...pages.flatMap(({declared, isHome}) => (isHome ? declared : []))
  ])
}
