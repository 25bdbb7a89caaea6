import {messageOf, primaryLanguage} from '@unified-topic/common'
import {
  findDescription,
  resolveDescriptionOptions
} from '@unified-topic/description'
import {readString} from '@unified-topic/extract/internal'
import {substanceOf} from '@unified-topic/languages'
import {
  dataOf,
  fieldIn,
  fieldOf,
  isDraft,
  isPrivate,
  isTurnedOff,
  languageIn,
  ownDescriptionOrExcerpt,
  textOf,
  type Data
} from '@unified-topic/page'
import {parseMatter} from '@unified-topic/page/parse'
import {classify, tidy, type Block} from '@unified-topic/prose'
import {detectLanguage} from './language.js'
import type {Page, SiteSettings} from './options.js'
import type {Site} from './results.js'

/** A page with what its front matter says. */
export interface Source extends Page {
  data: Data
  tags: string[]
  warning: string | undefined
}

/** A page that has been read. */
export interface Reading {
  title: string
  description: string
  reason: Site['weakDescriptions'][number]['reason'] | undefined
  /** Its language, where that is declared or plain to see. */
  language: string | undefined
  /** The blocks that say what it is about. */
  blocks: Block[]
  /** Whether no other page may lead to it. */
  isUnlisted: boolean
}

const tagFields = ['tags', 'tag', 'keywords', 'categories', 'category']
const contentRoles = /^(?:aside|heading|listItem|paragraph|quote|table)$/

/** What a page is about shows in this many characters of its text. */
const reach = 6000

const bounds = resolveDescriptionOptions()

/** Read a page's front matter; where that is broken, its simple fields still count. */
export function sourceOf(page: Page, {tagField}: SiteSettings): Source {
  let data: Data
  let warning: string | undefined

  try {
    data = page.data ?? parseMatter(page.text)?.data ?? {}
  } catch (error) {
    data = dataOf(page.text)
    warning = messageOf(error)
  }

  const lists = (tagField ? [tagField] : tagFields).map((name) =>
    tagsIn(fieldOf(data, name) ?? fieldOf(fieldOf(data, 'taxonomies'), name))
  )
  const tags = page.tags
    ? tagsIn(page.tags)
    : (lists.find((list) => list.length > 0) ?? [])
  return {...page, data, tags, warning}
}

/** Read a page's text, of which a private page shows nothing. */
export function read(source: Source, {reading}: SiteSettings): Reading {
  const {data} = source
  const declared = source.language ?? languageIn(data)
  const given = {
    ...reading,
    format: source.format ?? reading.format,
    language: declared ?? reading.language
  }
  const {prose, settings} = readString(
    isPrivate(data) ? '' : source.text,
    given,
    {matter: data}
  )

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

  const own =
    textOf(source.description) ??
    ownDescriptionOrExcerpt(data) ??
    textOf(prose.head?.get('description'))
  const isWanted = own === undefined && !isTurnedOff(data) && !isPrivate(data)
  const {ellipsis, maxChars, minChars} = bounds
  const found = isWanted
    ? findDescription(
        prose,
        {...settings, ellipsis, maxChars, minChars, title},
        all
      )
    : undefined

  return {
    title: title.trim(),
    description: (own ?? found?.text ?? '').trim(),
    reason: isWanted ? (found ? found.reason : 'no-prose') : undefined,
    language,
    blocks: blocks.filter((block) => block !== heading || !block.depth),
    isUnlisted:
      isDraft(data) ||
      isPrivate(data) ||
      /noindex/i.test(prose.head?.get('robots') ?? '') ||
      /url/i.test(prose.head?.get('refresh') ?? '')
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
