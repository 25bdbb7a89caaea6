import {
  aFunction,
  aLanguage,
  anObject,
  aString,
  countFrom,
  ofType,
  oneOf,
  resolve,
  type Optional
} from '@unified-topic/core'
import {
  createDescribe,
  type Describe,
  type Options as DescribeOptions
} from '@unified-topic/describe'
import {resolveReading} from '@unified-topic/core/description'
import {formats, type Format, type Settings} from '@unified-topic/core/prose'

/** A page as it is written; a field that is given wins over its front matter. */
export interface GivenPage extends Optional<{
  format: Format
  title: string
  /** The author's own description. */
  description: string
  tags: readonly string[]
  language: string
  url: string
  /** Its front matter, where a generator has parsed that and taken it off the text. */
  data: Readonly<Record<string, unknown>>
}> {
  id: string
  /** Its source. */
  text: string
}

interface OwnSettings {
  /** The field of front matter that holds tags (default: `tags`, else `keywords`, else `categories`). */
  tagField: string | undefined
  /** The most tags to suggest for a page (default: `5`). */
  maxTags: number
  /** The most related pages for a page (default: `5`). */
  maxRelated: number
  /** Called after each page is read. */
  onProgress: ((progress: {done: number; total: number}) => unknown) | undefined
}

/** The options of `analyzeSite`; `format` and `language` hold for pages that name none. */
export interface SiteOptions
  extends Omit<DescribeOptions, 'title'>, Optional<OwnSettings> {}

/** Options with their defaults filled in. */
export interface SiteSettings extends OwnSettings {
  reading: Settings
  describe: Describe
}

const aTagList = ofType(
  'an array of strings',
  (value) =>
    Array.isArray(value) && value.every((tag) => typeof tag === 'string')
)

const pageChecks = {
  format: oneOf(formats),
  title: aString,
  description: aString,
  tags: aTagList,
  language: aLanguage,
  url: aString,
  data: anObject
}

/** Check the options of a site, and fill in their defaults. */
export function resolveSiteOptions(
  options: SiteOptions | null | undefined
): SiteSettings {
  const reading = resolveReading(options)

  return {
    reading,
    describe: createDescribe({...options, title: undefined}),
    ...resolve<OwnSettings>(
      options,
      {tagField: undefined, maxTags: 5, maxRelated: 5, onProgress: undefined},
      {
        tagField: aString,
        maxTags: countFrom(0),
        maxRelated: countFrom(0),
        onProgress: aFunction
      }
    )
  }
}

/** Refuse pages that are not what `GivenPage` says, or that share an id. */
export function checkPages(pages: readonly GivenPage[]): void {
  ofType('an array of `{id, text}`', Array.isArray)(pages, 'pages')
  const seen = new Set<string>()

  for (const [index, page] of pages.entries()) {
    const name = `pages[${index}]`
    anObject(page, name)
    ofType(
      'a string',
      (id) => typeof id === 'string' || typeof id === 'number'
    )(page.id, `${name}.id`)
    aString(page.text, `${name}.text`)

    for (const [field, check] of Object.entries(pageChecks)) {
      const value = page[field as keyof GivenPage]
      if (value !== undefined && value !== null)
        check(value, `${name}.${field}`)
    }

    if (seen.has(page.id))
      throw new RangeError(
        `Unexpected duplicate id \`${page.id}\` for \`${name}\`, expected each page to have its own`
      )
    seen.add(page.id)
  }
}
