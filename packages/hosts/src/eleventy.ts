import {createRequire} from 'node:module'
import path from 'node:path'
import {isRecord, withDefault} from '@unified-topic/core'
import type * as Excerpts from '@unified-topic/excerpt'
import {skim, wantsNothing} from '@unified-topic/core/page'
import type {SiteOptions} from '@unified-topic/site'
import type {SummaryOptions} from '@unified-topic/summarize'
import {
  createDescribe,
  warnUnusedOptions,
  type Options as DescribeOptions,
  type PageDescription
} from '@unified-topic/describe'
import {analyzePage} from './eleventy/collections.js'
import {describeAmong, readableOf} from './eleventy/describe.js'
import {
  dataIn,
  itemsIn,
  matterOf,
  sourceOf,
  textOf,
  type Data,
  type Item,
  type Scope
} from './eleventy/scope.js'
import {llmsWriter, type WithLlmsTxt} from './llms-txt.js'

/** The options of the plugin. */
export interface Options
  extends
    DescribeOptions,
    WithLlmsTxt,
    Pick<Excerpts.ExcerptOptions, 'baseUrl' | 'sanitize'> {}

/** What Eleventy tells of a build that is done. */
interface Build {
  /** Eleventy 2 has only the second. */
  directories?: {output: string}
  dir: {output: string}
  outputMode: string
  incremental?: boolean
  results: Array<{
    inputPath?: string
    url: string | false
    outputPath?: string | false
    content: string
  }>
}

/** The part of Eleventy's configuration API that is used. */
export interface Config {
  addFilter(
    name: string,
    filter: (this: Scope | undefined, value: never, argument?: never) => unknown
  ): unknown
  getFilter?(name: string): unknown
  addPreprocessor?(
    name: string,
    extensions: string,
    listener: (data: Data) => undefined
  ): unknown
  addCollection?(
    name: string,
    make: (all: {getAll(): Item[]}) => Item[]
  ): unknown
  on?(
    event: 'eleventy.after',
    listener: (build: Build) => Promise<void>
  ): unknown
}

/** Add filters over rendered content (`description`, `topic`, `summary`, `excerpt`) and over collections (`related`, `suggestedTags`). */
export default function topic(config: Config, options?: Options | null): void {
  // Bad options are refused now, and not at the first page.
  createDescribe(options)
  warnUnusedOptions(options, 'the plugin for Eleventy', [
    'baseUrl',
    'llmsTxt',
    'sanitize'
  ])
  const writeLlms = llmsWriter(options)

  /** These names are common, and a site's own filter stays. */
  const offer: Config['addFilter'] = (name, filter) =>
    config.getFilter?.(name) ?? config.addFilter(name, filter)

  config.addFilter('topic', function (value: unknown, own?: Options) {
    return (
      describe(value, matterOf(value, this), {...options, first: true, ...own})
        ?.text ?? ''
    )
  })

  config.addFilter(
    'summary',
    function (value: unknown, own?: SummaryOptions | number) {
      const shared = isRecord(options?.summary) ? options.summary : {}
      const summary = {
        ...shared,
        ...(typeof own === 'number' ? {numSentences: own} : own)
      }
      return (
        describe(value, matterOf(value, this), {...options, summary})?.text ??
        ''
      )
    }
  )

  offer('description', function (value: unknown, own?: Options) {
    return describeAmong(itemsIn(this), textOf(value), matterOf(value, this), {
      ...options,
      ...own
    })
  })

  offer(
    'excerpt',
    function (value: unknown, own?: Excerpts.ExcerptOptions | number) {
      const matter = matterOf(value, this)
      if (wantsNothing(matter)) return ''
      const {extractExcerpt} = createRequire(import.meta.url)(
        '@unified-topic/excerpt'
      ) as typeof Excerpts
      return extractExcerpt(textOf(value), {
        ...options,
        // On a list of posts, relative addresses count from the post's own.
        baseUrl: addressOf(matter?.page?.url, options?.baseUrl),
        maxChars: undefined,
        sentenceCount: undefined,
        ...(typeof own === 'number' ? {maxChars: own} : own),
        format: 'html'
      }).html
    }
  )

  for (const name of ['related', 'suggestedTags'] as const) {
    offer(name, function (items: Item[], own?: SiteOptions) {
      return analyzePage(this?.page ?? dataIn(this)?.page, items, own)[name]
    })
  }

  if (!writeLlms) return

  // A built page no longer shows its front matter.
  const matters = new Map<unknown, Data>()
  const note = (data: Data) => void matters.set(data.page?.inputPath, data)
  if (config.addPreprocessor) config.addPreprocessor('unified-topic', '*', note)
  else
    config.addCollection?.('unifiedTopic', (all) => {
      for (const {data} of all.getAll()) note(data)
      return []
    })

  config.on?.(
    'eleventy.after',
    async ({dir, directories = dir, incremental, outputMode, results}) => {
      if (outputMode !== 'fs' || incremental) return
      const built = new Map(
        results.map(({inputPath, outputPath}) => [
          path.resolve(String(outputPath)),
          // Eleventy 2 shows us no data of a page that is in no collection.
          matters.get(inputPath) ?? skim(sourceOf({inputPath}))
        ])
      )
      // Eleventy leaves the pages of earlier builds in its folder, drafts among them.
      const dataOf = (file: string) =>
        built.get(path.resolve(directories.output, file)) ?? {unlisted: true}
      for (const warning of await writeLlms(directories.output, {dataOf}))
        console.warn(`unified-topic: ${warning}`)
    }
  )
}

function addressOf(
  url: string | false | undefined,
  site: string | null | undefined
): string | undefined {
  return url ? (site?.replace(/\/$/, '') ?? '') + url : (site ?? undefined)
}

function describe(
  value: unknown,
  data: Data | undefined,
  options: Options
): PageDescription | undefined {
  return createDescribe(options)(readableOf(textOf(value), data))
}

const required = withDefault(topic)

export {required as 'module.exports'}
