import {
  aBoolean,
  aBooleanOrObject,
  aFunction,
  anObject,
  aString,
  oneOf,
  type Check,
  ofType,
  resolve,
  strings,
  type Optional
} from '@unified-topic/core'
import {
  createDescribe,
  resolvePolicy,
  warnUnusedOptions,
  type Describe,
  type Options
} from '@unified-topic/describe'
import type {Settings as Reading} from '@unified-topic/core/prose'

export interface LlmsSettings {
  /** The site's name (default: the one that its titles end with). */
  title: string | undefined
  /** A line that sums the site up (default: the description of its home page). */
  description: string | undefined
  /** The site's address, whatever its pages say (default: none). */
  baseUrl: string | undefined
  /** Write llms-full.txt and a Markdown copy of each page too (default: `true`). */
  copies: boolean
  /** Markdown to stand under the summary (default: none). */
  details: string | undefined
  /** Sections of your own, in order, each with the globs of its pages (default: none). */
  sections: Readonly<Record<string, string | readonly string[]>>
  /** Globs of the pages that go under “Optional”, and of those that no list has (default: none). */
  optional: string | readonly string[]
  exclude: string | readonly string[]
  /** What entries link to (default: `'copies'`, where there are any). */
  links: 'copies' | 'pages'
}

/** What goes into llms.txt. */
export type LlmsOptions = Optional<LlmsSettings>

interface OwnSettings {
  /** Give pages their descriptions (default: `true`). */
  descriptions: boolean
  /** The site's address, where neither canonical links nor a sitemap give it (default: none). */
  baseUrl: string | undefined
  /** Only say what would change (default: `false`). */
  check: boolean
  /** Files, folders and globs to leave alone (default: none). */
  exclude: readonly string[]
  /** Get the front matter of a page by its path in the folder, where a generator knows it (default: none). */
  dataOf: ((file: string) => unknown) | undefined
  /** Called after each page is read. */
  onProgress: ((progress: {done: number; total: number}) => unknown) | undefined
}

/** The options of `postbuild`. */
export interface PostbuildOptions
  extends Omit<Options, 'format' | 'title'>, Optional<OwnSettings> {
  /** Write llms.txt, llms-full.txt and Markdown copies (default: `false`). */
  llms?: LlmsOptions | boolean | null | undefined
}

/** Options with their defaults filled in. */
export interface Settings extends OwnSettings {
  describe: Describe
  reading: Reading
  maxChars: number
  llms: LlmsSettings | undefined
}

const aBase = ofType(
  'an address such as `https://example.com/docs/`, or a path',
  (value) =>
    typeof value === 'string' &&
    (value.startsWith('/') || (/^https?:/i.test(value) && URL.canParse(value)))
)

const globs: Check = (value, name) => strings([value].flat(), name)

const globsByTitle: Check = (value, name) => {
  anObject(value, name)
  for (const [title, each] of Object.entries(value as object))
    globs(each, `${name}.${title}`)
}

/** Check the options of `postbuild`, and fill in their defaults. */
export function resolvePostbuildOptions(
  options: PostbuildOptions | null | undefined
): Settings {
  const own = resolve<OwnSettings>(
    options,
    {
      descriptions: true,
      baseUrl: undefined,
      check: false,
      exclude: [],
      dataOf: undefined,
      onProgress: undefined
    },
    {
      descriptions: aBoolean,
      baseUrl: aBase,
      check: aBoolean,
      exclude: strings,
      dataOf: aFunction,
      onProgress: aFunction
    }
  )
  const llms = options?.llms ?? false
  aBooleanOrObject(llms, 'llms')
  warnUnusedOptions(options, '`postbuild`', ['llms', ...Object.keys(own)])

  return {
    ...own,
    describe: createDescribe(options),
    reading: resolvePolicy(options).sentence,
    maxChars: resolvePolicy(options).sentence.maxChars,
    llms: llms
      ? resolve<LlmsSettings>(
          llms === true ? {} : llms,
          {
            title: undefined,
            description: undefined,
            baseUrl: undefined,
            copies: true,
            details: undefined,
            sections: {},
            optional: [],
            exclude: [],
            links: 'copies'
          },
          {
            title: aString,
            description: aString,
            baseUrl: aBase,
            copies: aBoolean,
            details: aString,
            sections: globsByTitle,
            optional: globs,
            exclude: globs,
            links: oneOf(['copies', 'pages'])
          }
        )
      : undefined
  }
}
