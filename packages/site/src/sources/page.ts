import {detached, LimitError, oneLine} from '@unified-topic/core'
import {titleOf} from '@unified-topic/core/description'
import {
  dateIn,
  fieldIn,
  isPrivate,
  languageIn,
  statusAt,
  statusInHtml,
  textOf,
  type Page
} from '@unified-topic/core/page'
import {readPage} from '@unified-topic/core/page/read'
import {
  classify,
  type Block,
  type Prose,
  type Settings
} from '@unified-topic/core/prose'
import type {Provenance, Readable} from '@unified-topic/describe'
import {fromString} from '@unified-topic/describe/string'
import type {Language} from '@unified-topic/extract/comments/language'
import {readString} from '@unified-topic/extract/read'
import {openingBlocks} from '../opening.js'
import type {GivenPage} from '../options.js'
import {isHomePath, type SitePage} from '../page.js'
import {tagsIn, tagsOf} from './fields.js'

/** A page's source with its front matter read, and what is known of it beside that. */
export interface Source extends Omit<GivenPage, 'data' | 'text'> {
  page: Page
  path?: string
  written?: Provenance | undefined
  /** Its programming language, if it is a source file. */
  code?: Language | undefined
}

/** How sources are read. */
export interface SourceSettings {
  reading: Settings
  tagField?: string | undefined
}

interface Parsed {
  owner: SourcePage
  prose: Prose
  blocks: Block[]
}

/** Only the latest parse is kept: it serves a page's title, terms and description, and a site's would not fit in memory. */
let latest: Parsed | undefined

/** Read the front matter of a page that a program gives. */
export function sourceOf({data, text, ...given}: GivenPage): Source {
  const page = readPage(text, data)
  // Where the site begins in an id is not known.
  page.status ??= statusAt(
    given.url ?? String(given.id).replace(/^.*\/(?!index\.)(?=.)/, '')
  )
  return {...given, page}
}

/** A page of a site that is read from its source, no sooner and no further than it has to be. */
export class SourcePage implements SitePage {
  readonly id
  readonly path
  readonly url
  readonly date
  readonly tags
  readonly isHome
  readonly status
  readonly problems
  readonly kind = 'content'
  readonly declared = []
  readonly text: Readable
  readonly #source: Source
  readonly #settings: Settings
  #found: {language: string | undefined; title: string} | undefined

  constructor(source: Source, {reading, tagField}: SourceSettings) {
    const {data, problem, status} = source.page
    const format = source.format ?? reading.format
    const language = source.language ?? languageIn(data) ?? reading.language
    const whole = () => fromString(source.page, format, source.code)

    this.#source = source
    this.#settings = {...reading, format, language}
    this.id = source.id
    this.path = source.path ?? String(source.id)
    this.url =
      source.url ?? fieldIn(data, ['url']) ?? fieldIn(data, ['permalink'])
    this.date = dateIn(data)
    this.tags = source.tags ? tagsIn(source.tags) : tagsOf(data, tagField)
    this.isHome = isHomePath(this.path)
    this.status = status ?? statusInSource(source.page, format)
    this.problems = problem ? [problem] : []
    this.text = {
      get source() {
        return whole().source
      },
      written: source.written,
      data: textOf(source.description)
        ? {...data, description: source.description}
        : data,
      read: (own) => whole().read({...own, language}),
      // The blocks that have been read will do, unless the options ask for other ones.
      search: (find, own) =>
        latest?.owner === this && 'title' in own
          ? find(
              latest.prose,
              {...own, language, title: source.title},
              latest.blocks
            )
          : whole().search(find, {
              ...own,
              language,
              ...(source.title && {title: source.title})
            })
    }
  }

  get title(): string {
    if (!this.#found) this.opening()
    return this.#found!.title
  }

  get language(): string | undefined {
    if (!this.#found) this.opening()
    return this.#found!.language
  }

  opening(): Block[] {
    if (latest?.owner === this) return latest.blocks
    const {page, title} = this.#source

    try {
      latest = this.#parse(isPrivate(page.data) ? '' : page.source)
    } catch (error) {
      // One page beyond a limit does not cost a site all its others.
      if (!(error instanceof LimitError)) throw error
      if (!this.#found) this.problems.push(error.message)
      latest = this.#parse('')
    }

    this.#found = {
      title: detached(oneLine(title ?? titleOf(latest.prose, latest.blocks))),
      language:
        this.#source.language ??
        languageIn(page.data) ??
        latest.prose.language ??
        this.#settings.language
    }
    return latest.blocks
  }

  #parse(text: string): Parsed {
    const known = {language: this.#source.code, matter: this.#source.page.data}
    const {prose, settings} = readString(text, this.#settings, known)
    return {
      owner: this,
      prose,
      blocks: openingBlocks(classify(prose, settings))
    }
  }
}

function statusInSource(
  page: Page,
  format: Settings['format']
): Page['status'] {
  const isHtml =
    format === 'html' || (format === 'auto' && /^\s*</.test(page.source))
  return isHtml ? statusInHtml(page.source) : undefined
}
