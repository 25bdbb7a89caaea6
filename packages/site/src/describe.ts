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
  author: 'with their author’s own',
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
  /** Why that is not one of ours, if it is not. */
  left: keyof typeof reasonsToLeave | undefined
}

/** The part of a page that describing needs. */
export type Describable = Pick<
  SitePage,
  'declared' | 'isHome' | 'kind' | 'language' | 'status' | 'text'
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

  function one(page: Page): Described<Page> {
    const [own = ''] = page.declared
    if (own && (page.isHome || !defaults.has(own)))
      return outcomeOf(
        page,
        descriptionOf(own, {origin: 'author', confidence: 1})
      )
    if (page.kind === 'list' || page.kind === 'index')
      return {page, found: undefined, text: '', left: 'list'}

    try {
      // Drafts and copies repeat other pages, and would make those pages' own sentences the site's.
      const counts = !page.status && page.kind === 'content'
      const found = describe(page.text, counts ? boilerplate : undefined)
      return outcomeOf(page, found)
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
): Described<Page> {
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

/** Find the descriptions that are the site's and no page's: a home page's, and one that most pages of a language share. */
export function defaultsAmong(pages: readonly Describable[]): Set<string> {
  const shared = [
    ...groupBy(
      pages,
      (page) => page.declared.length > 0 && page.language
    ).values()
  ].flatMap((same) =>
    [
      ...groupBy(
        same.flatMap(({declared}) => [...new Set(declared)]),
        String
      )
    ]
      .filter(([, {length}]) => length > 1 && length > same.length / 2)
      .map(([text]) => text)
  )
  return new Set([
    '',
    ...shared,
    ...pages.flatMap(({declared, isHome}) => (isHome ? declared : []))
  ])
}
