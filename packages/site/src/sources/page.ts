import {oneLine, primaryLanguage} from '@unified-topic/core'
import type {Provenance} from '@unified-topic/describe'
import {fromString} from '@unified-topic/describe/string'
import type {Boilerplate} from '@unified-topic/core/description'
import {readString} from '@unified-topic/extract/read'
import {substanceOf} from '@unified-topic/core/languages'
import {
  fieldIn,
  fieldOf,
  isPrivate,
  languageIn,
  statusAt,
  statusInHtml,
  textOf,
  wantsNothing,
  type Page,
  type Status
} from '@unified-topic/core/page'
import {readPage} from '@unified-topic/core/page/read'
import {classify, tidy, type Block} from '@unified-topic/core/prose'
import {detectLanguage} from '@unified-topic/core/languages/words/detect'
import type {GivenPage, SiteSettings} from '../options.js'
import type {Site} from '../results.js'

/** A page with its front matter read, and what is given beside that. */
export interface Entry extends Omit<GivenPage, 'data' | 'text'> {
  page: Page
  written?: Provenance | undefined
}

/** An entry with its author's tags. */
export interface Source extends Entry {
  tags: string[]
}

/** A page that has been read. */
export interface Reading {
  title: string
  description: string
  confidence: number
  reason: Site['weakDescriptions'][number]['reason'] | undefined
  /** Its language, where that is declared or plain to see. */
  language: string | undefined
  /** The blocks that say what it is about. */
  blocks: Block[]
  status: Status | undefined
}

const tagFields = ['tags', 'tag', 'keywords', 'categories', 'category']
const contentRoles = /^(?:aside|heading|listItem|paragraph|quote|table)$/

/** What a page is about shows in this many characters of its text. */
const reach = 6000

/** Read the front matter of a page that a program gives. */
export function entryOf({data, text, ...given}: GivenPage): Entry {
  const page = readPage(text, data)
  // Where the site begins in an id is not known.
  page.status ??= statusAt(
    given.url ?? String(given.id).replace(/^.*\/(?!index\.)(?=.)/, '')
  )
  return {...given, page}
}

/** Find the tags of a page. */
export function sourceOf(entry: Entry, {tagField}: SiteSettings): Source {
  const {data} = entry.page
  const lists = (tagField ? [tagField] : tagFields).map((name) =>
    tagsIn(fieldOf(data, name) ?? fieldOf(fieldOf(data, 'taxonomies'), name))
  )
  const tags = entry.tags
    ? tagsIn(entry.tags)
    : (lists.find((list) => list.length > 0) ?? [])
  return {...entry, tags}
}

/** Read a page's text, of which a private page shows nothing. */
export function read(
  source: Source,
  {describe, reading}: SiteSettings,
  boilerplate?: Boilerplate
): Reading {
  const {data, source: text, status} = source.page
  const declared = source.language ?? languageIn(data)
  const given = {
    ...reading,
    format: source.format ?? reading.format,
    language: declared ?? reading.language
  }
  const {prose, settings} = readString(isPrivate(data) ? '' : text, given, {
    matter: data
  })

  const all = firstBlocks(classify(prose, settings))
  const blocks = all.filter(({role}) => contentRoles.test(role))
  const heading = blocks.find(
    ({depth, role}) => role === 'paragraph' || depth === 1
  )
  const title =
    source.title ??
    fieldIn(data, ['title']) ??
    (heading?.depth ? tidy(heading).text : prose.title) ??
    ''
  const sample = blocks
    .filter(({role}) => role === 'paragraph')
    .slice(0, 12)
    .map(({text}) => text)
    .join(' ')
  const language =
    primaryLanguage(declared ?? prose.language ?? reading.language) ??
    detectLanguage(
      sample ||
        `${title} ${blocks
          .slice(0, 50)
          .map(({text}) => text)
          .join(' ')}`
    )

  const whole = fromString(source.page, given.format)
  const found = describe(
    {
      source: whole.source,
      written: source.written,
      data: {
        ...data,
        ...(textOf(source.description) && {description: source.description})
      },
      read: (own) => whole.read({...own, language: given.language}),
      // The blocks that have been read will do, unless the options ask for other ones.
      search: (find, own) =>
        'title' in own
          ? find(prose, {...own, language: given.language, title}, all)
          : whole.search(find, {...own, language: given.language})
    },
    status ? undefined : boilerplate
  )

  return {
    title: oneLine(title),
    description: found?.text ?? '',
    confidence: found?.confidence ?? 0,
    reason: found || wantsNothing(data) ? found?.reason : 'no-prose',
    language,
    blocks: blocks.filter((block) => block !== heading || !block.depth),
    status: status ?? (prose.head && statusInHtml(text))
  }
}

function firstBlocks(blocks: Iterable<Block>): Block[] {
  const taken: Block[] = []
  let size = 0
  let hasProse = false

  for (const block of blocks) {
    const isProse = block.role === 'paragraph'
    // Past a long table or list, only the prose for a description is still looked for.
    if (size < reach || isProse) taken.push(block)
    hasProse ||= isProse
    if (contentRoles.test(block.role))
      size += substanceOf(block.text.slice(0, reach))
    if (size >= reach && hasProse) break
  }

  return taken
}

function tagsIn(value: unknown): string[] {
  const items: unknown[] = Array.isArray(value)
    ? value
    : (textOf(value)?.split(/[,，]/) ?? [])
  return [
    ...new Set(
      items.flatMap(
        (item) =>
          (
            textOf(item) ??
            fieldIn(item, ['name']) ??
            fieldIn(item, ['label'])
          )?.trim() ?? []
      )
    )
  ]
}
