import {groupBy, LimitError} from '@unified-topic/common'
import {languageNamed} from '@unified-topic/languages'
import {fieldIn} from '@unified-topic/page'
import type {Block} from '@unified-topic/prose'
import {Vocabulary} from '@unified-topic/words'
import {keyphrasesAmong, phraseFinder} from './keyphrases.js'
import type {Member} from './member.js'
import {
  checkPages,
  resolveSiteOptions,
  type Page,
  type SiteOptions,
  type SiteSettings
} from './options.js'
import {read, sourceOf, type Reading, type Source} from './read.js'
import {relatedAmong} from './related.js'
import type {AnalyzedPage, Site} from './results.js'
import {Space} from './space.js'
import {keyOf, TagSpellings} from './tags/spellings.js'
import {suggestTags} from './tags/suggest.js'
import {countsOf, sequenceOf, wordsIn} from './terms.js'

/** The pages of one language. */
interface Group {
  vocabulary: Vocabulary
  findPhrases: ReturnType<typeof phraseFinder>
  members: Member[]
}

/** A folder or a suffix that names a language, as in `fr/a.md` and `a.pt-br.md`. */
const languageInPath =
  /(?<=^|\/)([a-z]{2})(?:[-_][a-z]{2,4})?\/|\.([a-z]{2})(?:[-_][a-z]{2,4})?(?=\.\w+$)/i

/** Find the description, the tags and the related pages of each page of a site. */
export function analyzeSite(
  pages: readonly Page[],
  options?: SiteOptions | null
): Site {
  return analyzeWithTexts(pages, options)
}

/** Analyze a site, showing the blocks of each page to a callback on the way. */
export function analyzeWithTexts(
  pages: readonly Page[],
  options: SiteOptions | null | undefined,
  onRead?: (id: string, blocks: Block[]) => unknown
): Site {
  const settings = resolveSiteOptions(options)
  checkPages(pages)

  // In the order of their ids, sums and ties come out the same however the pages were given.
  const sources = pages
    .map((page) => sourceOf(page, settings))
    .sort((a, b) => (String(a.id) < String(b.id) ? -1 : 1))
  const spellings = new TagSpellings(sources.map(({tags}) => tags))
  const groups = new Map<string, Group>()
  const results = new Map<string, AnalyzedPage>()
  const site: Site = {
    pages: [],
    weakDescriptions: [],
    duplicateDescriptions: [],
    similarTags: spellings.similar,
    singleTags: spellings.single,
    warnings: []
  }
  const unsure: Array<[Source, Reading]> = []

  function add(source: Source, reading: Reading, language: string): void {
    const {data, id, tags} = source
    const {description, isUnlisted, reason, title} = reading
    const url =
      source.url ?? fieldIn(data, ['url']) ?? fieldIn(data, ['permalink'])
    const group = groups.get(language) ?? {
      vocabulary: new Vocabulary(language),
      findPhrases: phraseFinder(language),
      members: []
    }

    groups.set(language, group)
    group.members.push(memberOf(source, reading, group, spellings.isEmpty))
    results.set(id, {
      id,
      title,
      description,
      language,
      tags,
      suggestedTags: [],
      related: [],
      ...(url && {url}),
      ...(isUnlisted && {unlisted: true})
    })
    if (reason && !isUnlisted) site.weakDescriptions.push({id, reason})
    onRead?.(id, reading.blocks)
  }

  for (const [index, source] of sources.entries()) {
    const reading = readOrWarn(source, settings)
    if (source.warning)
      site.warnings.push({id: source.id, message: source.warning})
    if (reading.language) add(source, reading, reading.language)
    else unsure.push([source, reading])
    settings.onProgress?.({done: index + 1, total: sources.length})
  }

  // A page with too little text to tell is in the site's language.
  const commonest =
    [...groups].sort(
      (a, b) => b[1].members.length - a[1].members.length
    )[0]?.[0] ?? 'en'
  for (const [source, reading] of unsure) add(source, reading, commonest)

  for (const {members, vocabulary} of groups.values()) {
    const space = new Space(members, vocabulary.stems.length)
    const related = relatedAmong(members, space, settings.maxRelated)
    const tags = spellings.isEmpty
      ? keyphrasesAmong(members, settings.maxTags)
      : suggestTags(members, space, vocabulary, spellings, settings.maxTags)
    members.forEach(({id}, index) =>
      Object.assign(results.get(id)!, {
        related: related[index],
        suggestedTags: tags[index]
      })
    )
  }

  const described = [...results.values()].filter(
    ({description, unlisted}) => description && !unlisted
  )
  const alike = [
    ...groupBy(described, ({description}) => description.toLowerCase()).values()
  ]

  return {
    ...site,
    pages: pages.map(({id}) => results.get(id)!),
    duplicateDescriptions: alike
      .filter(({length}) => length > 1)
      .map((each) => each.map(({id}) => id))
  }
}

/** One page beyond a limit does not cost a site all its others. */
function readOrWarn(source: Source, settings: SiteSettings): Reading {
  try {
    return read(source, settings)
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    source.warning = error.message
    return read({...source, text: ''}, settings)
  }
}

function memberOf(
  source: Source,
  {blocks, isUnlisted, title}: Reading,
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
    tags: [...new Set(source.tags.map(keyOf))],
    isListed: !isUnlisted,
    translationKey:
      fieldIn(source.data, ['translationKey']) ??
      withoutLanguage(String(source.id)),
    digest: digestOf(words.body.length > 0 ? text : titleTerms),
    counts: countsOf(words),
    title: titleTerms,
    text: wantsPhrases ? new Int32Array() : text,
    phrases: wantsPhrases ? findPhrases(words) : []
  }
}

function withoutLanguage(id: string): string {
  return id.replace(languageInPath, (part, folder?: string, suffix?: string) =>
    languageNamed(folder ?? suffix) ? '' : part
  )
}
