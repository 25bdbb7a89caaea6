import {groupBy, LimitError} from '@unified-topic/core'
import {warnUnusedOptions} from '@unified-topic/describe'
import {describeSite, weaknessOf, type Described} from './describe.js'
import {
  checkPages,
  resolveSiteOptions,
  type GivenPage,
  type SiteOptions,
  type SiteSettings
} from './options.js'
import type {SitePage} from './page.js'
import {Groups, type Group} from './related/groups.js'
import {relatedAmong} from './related/related.js'
import {Space} from './related/space.js'
import type {AnalyzedPage, Site} from './results.js'
import {sourceOf, SourcePage} from './sources/page.js'
import {keyphrasesAmong} from './tags/keyphrases.js'
import {TagSpellings} from './tags/spellings.js'
import {suggestTags} from './tags/suggest.js'
import {leastPages, tagsFromVocabulary} from './tags/vocabulary.js'

type Comparison = Pick<AnalyzedPage, 'language' | 'related' | 'suggestedTags'>

/** Find the description, the tags and the related pages of each page of a site. */
export function analyzeSite(
  pages: readonly GivenPage[],
  options?: SiteOptions | null
): Site {
  const settings = resolveSiteOptions(options)
  checkPages(pages)
  warnUnusedOptions(options, '`analyzeSite`', [
    'format',
    ...Object.keys(settings)
  ])
  return analyzePages(
    pages.map((page) => new SourcePage(sourceOf(page), settings)),
    settings
  ).site
}

/** Analyze the pages that either reader has made; `onPage` sees each while its text is at hand. */
export function analyzePages<Page extends SitePage>(
  pages: readonly Page[],
  settings: SiteSettings,
  onPage?: (page: Page) => unknown
): {described: Array<Described<Page>>; site: Site} {
  // In the order of their ids, sums and ties come out the same however the pages were given.
  const sorted = pages.toSorted((a, b) =>
    String(a.id) < String(b.id) ? -1 : 1
  )
  const spellings = new TagSpellings(
    pages.filter(isContentPage).map(({tags}) => tags)
  )
  const groups = new Groups(spellings.isEmpty)
  let done = 0

  const all = describeSite(sorted, settings.describe, {
    onPage(page) {
      groups.add(page, isContentPage(page))
      onPage?.(page)
      settings.onProgress?.({done: ++done, total: pages.length})
    },
    onError({problems}, error) {
      if (!(error instanceof LimitError)) throw error
      if (!problems.includes(error.message)) problems.push(error.message)
    }
  })
  const compared = new Map(
    groups.settle().flatMap((group) => compare(group, spellings, settings))
  )
  const byPage = new Map(all.map((each) => [each.page, each]))
  const described = pages.map((page) => byPage.get(page)!)
  const listed = all.filter(({page}) => isContentPage(page))

  return {
    described,
    site: {
      pages: described.map((each) =>
        resultOf(each, compared.get(each.page.id)!)
      ),
      weakDescriptions: weakAmong(listed),
      duplicateDescriptions: duplicatesAmong(listed),
      similarTags: spellings.similar,
      singleTags: spellings.single,
      warnings: sorted.flatMap(({id, problems}) =>
        problems.map((message) => ({id, message}))
      )
    }
  }
}

/** Only such a page is related to others, and lends them its tags. */
function isContentPage({kind, status}: SitePage): boolean {
  return !status && kind === 'content'
}

/** Find the related pages and the tags of the pages of one language. */
function compare(
  {language, members, vocabulary}: Group,
  spellings: TagSpellings,
  {maxRelated, maxTags}: SiteSettings
): Array<[string, Comparison]> {
  const space = new Space(members, vocabulary.stems.length)
  const {nearness, related} = relatedAmong(members, space, maxRelated)
  const isSmall = members.filter(({isListed}) => isListed).length < leastPages
  const tags = spellings.isEmpty
    ? (isSmall ? keyphrasesAmong : tagsFromVocabulary)(members, maxTags)
    : suggestTags(members, space, vocabulary, spellings, nearness, maxTags)

  return members.map(({id}, index) => [
    id,
    {language, suggestedTags: tags[index]!, related: related[index]!}
  ])
}

function resultOf(
  {found, page}: Described<SitePage>,
  {language, related, suggestedTags}: Comparison
): AnalyzedPage {
  const {id, tags, title, url} = page
  return {
    id,
    title,
    description: found?.text ?? '',
    language,
    tags,
    suggestedTags,
    related,
    ...(url && {url}),
    ...(!isContentPage(page) && {unlisted: true})
  }
}

function weakAmong(all: Array<Described<SitePage>>): Site['weakDescriptions'] {
  return all
    .flatMap((each) => {
      const reason = weaknessOf(each)
      return reason
        ? {id: each.page.id, reason, confidence: each.found?.confidence ?? 0}
        : []
    })
    .sort((a, b) => a.confidence - b.confidence)
}

function duplicatesAmong(all: Array<Described<SitePage>>): string[][] {
  return [...groupBy(all, ({found}) => found?.text.toLowerCase())]
    .filter(([text, {length}]) => text && length > 1)
    .map(([, same]) => same.map(({page}) => page.id))
}
