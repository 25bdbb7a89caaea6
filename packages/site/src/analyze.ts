import {groupBy, LimitError} from '@unified-topic/core'
import {describeAll, warnUnusedOptions} from '@unified-topic/describe'
import {withoutLanguage} from '@unified-topic/core/languages'
import {fieldIn} from '@unified-topic/core/page'
import {Vocabulary} from '@unified-topic/core/languages/words'
import {keyphrasesAmong, phraseFinder} from './tags/keyphrases.js'
import type {Member} from './related/member.js'
import {
  checkPages,
  resolveSiteOptions,
  type GivenPage,
  type SiteOptions,
  type SiteSettings
} from './options.js'
import {
  entryOf,
  read,
  sourceOf,
  type Entry,
  type Reading,
  type Source
} from './sources/page.js'
import {relatedAmong} from './related/related.js'
import type {AnalyzedPage, Site} from './results.js'
import {Space} from './related/space.js'
import {tagKey, TagSpellings} from './tags/spellings.js'
import {suggestTags} from './tags/suggest.js'
import {leastPages, tagsFromVocabulary} from './tags/vocabulary.js'
import {countsOf, sequenceOf, wordsIn} from './related/terms.js'

/** The pages of one language. */
interface Group {
  vocabulary: Vocabulary
  findPhrases: ReturnType<typeof phraseFinder>
  members: Member[]
}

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
  return analyzeEntries(pages.map(entryOf), settings)
}

/** Analyze a site, showing what is read of each page to a callback on the way. */
export function analyzeEntries(
  pages: readonly Entry[],
  settings: SiteSettings,
  onRead?: (id: string, reading: Reading) => unknown
): Site {
  // In the order of their ids, sums and ties come out the same however the pages were given.
  const sources = pages
    .map((page) => sourceOf(page, settings))
    .sort((a, b) => (String(a.id) < String(b.id) ? -1 : 1))
  const hasTags = sources.some(
    ({page, tags}) => !page.status && tags.length > 0
  )
  const groups = new Map<string, Group>()
  const results = new Map<string, AnalyzedPage>()

  const warnings: Site['warnings'] = []
  const unsure: Array<[Source, Reading]> = []

  function add(source: Source, reading: Reading, language: string): void {
    const {
      page: {data},
      id,
      tags
    } = source
    const {description, status, title} = reading
    const url =
      source.url ?? fieldIn(data, ['url']) ?? fieldIn(data, ['permalink'])
    const group = groups.get(language) ?? {
      vocabulary: new Vocabulary(language),
      findPhrases: phraseFinder(language),
      members: []
    }

    groups.set(language, group)
    group.members.push(memberOf(source, reading, group, !hasTags))
    results.set(id, {
      id,
      title,
      description,
      language,
      tags,
      suggestedTags: [],
      related: [],
      ...(url && {url}),
      ...(status && {unlisted: true})
    })

    onRead?.(id, reading)
  }

  let done = 0

  const described = describeAll(sources, (source, boilerplate, isAgain) => {
    const warn = (message: string) =>
      isAgain || warnings.push({id: source.id, message})
    if (source.page.problem) warn(source.page.problem)
    const reading = readOrWarn(
      source,
      (each) => read(each, settings, boilerplate),
      warn
    )
    const {confidence, description, language, reason} = reading

    if (!isAgain) {
      if (language) add(source, reading, language)
      else unsure.push([source, reading])
      settings.onProgress?.({done: ++done, total: sources.length})
    }

    return {id: source.id, confidence, description, reason}
  })

  // A page with too little text to tell is in the site's language.
  const commonest =
    [...groups].sort(
      (a, b) => b[1].members.length - a[1].members.length
    )[0]?.[0] ?? 'en'
  for (const [source, reading] of unsure) add(source, reading, commonest)

  for (const {description, id} of described)
    results.get(id)!.description = description
  const listed = [...results.values()].filter(({unlisted}) => !unlisted)
  const spellings = new TagSpellings(listed.map(({tags}) => tags))

  for (const {members, vocabulary} of groups.values()) {
    const space = new Space(members, vocabulary.stems.length)
    const {nearness, related} = relatedAmong(
      members,
      space,
      settings.maxRelated
    )
    const tags = spellings.isEmpty
      ? (members.filter(({isListed}) => isListed).length < leastPages
          ? keyphrasesAmong
          : tagsFromVocabulary)(members, settings.maxTags)
      : suggestTags(
          members,
          space,
          vocabulary,
          spellings,
          nearness,
          settings.maxTags
        )
    members.forEach(({id}, index) =>
      Object.assign(results.get(id)!, {
        related: related[index],
        suggestedTags: tags[index]
      })
    )
  }

  const alike = [
    ...groupBy(
      listed.filter(({description}) => description),
      ({description}) => description.toLowerCase()
    ).values()
  ]

  return {
    pages: pages.map(({id}) => results.get(id)!),
    weakDescriptions: described
      .flatMap(({confidence, id, reason}) =>
        reason && !results.get(id)!.unlisted ? {id, reason, confidence} : []
      )
      .sort((a, b) => a.confidence - b.confidence),
    duplicateDescriptions: alike
      .filter(({length}) => length > 1)
      .map((each) => each.map(({id}) => id)),
    similarTags: spellings.similar,
    singleTags: spellings.single,
    warnings
  }
}

/** One page beyond a limit does not cost a site all its others. */
function readOrWarn(
  source: Source,
  read: (source: Source) => Reading,
  warn: (message: string) => unknown
): Reading {
  try {
    return read(source)
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    warn(error.message)
    return read({...source, page: {...source.page, source: ''}})
  }
}

function memberOf(
  source: Source,
  {blocks, status, title}: Reading,
  {findPhrases, vocabulary}: Group,
  wantsPhrases: boolean
): Member {
  const words = wordsIn(title, blocks, vocabulary)
  const text = sequenceOf([...words.headings, undefined, ...words.body])
  const titleTerms = sequenceOf(words.title)
  const digestOf = (terms: Int32Array) =>
    terms.reduce(
      (digest, term) => (Math.imul(digest, 1_000_003) + term + 2) | 0,
      terms.length
    )

  return {
    id: source.id,
    tags: [...new Set(source.tags.map(tagKey))],
    isListed: !status,
    translationKey:
      fieldIn(source.page.data, ['translationKey']) ??
      withoutLanguage(String(source.id)),
    digest: digestOf(words.body.length > 0 ? text : titleTerms),
    counts: countsOf(words),
    title: titleTerms,
    text: wantsPhrases ? new Int32Array() : text,
    phrases: wantsPhrases ? findPhrases(words) : []
  }
}
