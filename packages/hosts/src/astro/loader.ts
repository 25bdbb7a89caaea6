import fs from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {aBooleanOrObject, isRecord, ofType} from '@unified-topic/core'
import type {Options} from '@unified-topic/describe'
import {ownDescription, wantsNothing} from '@unified-topic/core/page'
import {createFill} from '../fill.js'
import {addressesIn, type CollectionExcerptOptions} from './excerpt.js'
import {fingerprintOf} from './fingerprint.js'

/** The options of `withTopic`. */
export interface LoaderOptions extends Options {
  /** Fill `data.excerpt` too, with HTML (default: `false`). */
  excerpt?: CollectionExcerptOptions | boolean | null | undefined
}

type Data = Record<string, unknown>

interface Unparsed {
  id: string
  data: Data
  filePath?: string
}

/** The part of a loader's context that is used. */
interface Context {
  config: {root: URL}
  logger: {warn(message: string): unknown}
  store: {
    set(entry: Unparsed & {body?: string; rendered?: {html: string}}): unknown
  }
  generateDigest: (data: Data | string) => string
  parseData: (entry: Unparsed) => Promise<Data>
}

const markdownFile = /\.(?:md|mdx|mdoc|markdown|mdown|mkdn?|mdwn)$/i

const aLoader = ofType(
  'a loader such as `glob(…)`',
  (value) => isRecord(value) && typeof value.load === 'function'
)

/** Make a collection's loader fill each entry's `description`, before the schema sees it. */
export function withTopic<
  Loader extends {load(context: never): Promise<void> | void}
>(loader: Loader, options?: LoaderOptions | null): Loader {
  aLoader(loader, 'loader')
  const fill = createFill(options, 'Astro’s loaders', ['excerpt'])
  const excerpt = options?.excerpt ?? false
  aBooleanOrObject(excerpt, 'excerpt')
  const own = typeof excerpt === 'object' ? excerpt : {}

  async function load(context: Context): Promise<void> {
    const {flavorOf, fromString} =
      await import('@unified-topic/describe/string')
    const excerpts = excerpt && (await import('@unified-topic/excerpt'))
    const filled = new Set<string>()

    function additionsTo(
      {data, id}: Unparsed,
      text: string,
      format: 'html' | ReturnType<typeof flavorOf>
    ): Data {
      const description = fill(fromString({source: text, data}, format))
      const html =
        excerpts &&
        !data.excerpt &&
        !wantsNothing(data) &&
        excerpts.extractExcerpt(text, {
          ...options,
          maxChars: undefined,
          sentenceCount: undefined,
          resolveUrl: addressesIn({data, id}, own.baseUrl, format !== 'html'),
          ...own,
          baseUrl: undefined,
          format
        }).html
      return {...(description && {description}), ...(html && {excerpt: html})}
    }

    async function parseData(entry: Unparsed): Promise<Data> {
      const {filePath = '', id} = entry
      const file = path.resolve(fileURLToPath(context.config.root), filePath)
      if (!markdownFile.test(file) || !fs.existsSync(file))
        return context.parseData(entry)

      const source = fs.readFileSync(file, 'utf8')
      const added = additionsTo(entry, source, flavorOf(file))
      const data = {...entry.data, ...added}
      filled.add(id)

      try {
        // A schema drops the fields that it does not name.
        return {...added, ...(await context.parseData({...entry, data}))}
      } catch (error) {
        if (ownDescription(data)) throw error
        const parsed = await context
          .parseData({...entry, data: {...data, description: ''}})
          .catch(() => {
            throw error
          })
        context.logger.warn(
          `\`${id}\` has no prose to be described by: give it a \`description\``
        )
        return {...added, ...parsed}
      }
    }

    /** An entry from elsewhere than a file shows its text only when it is stored. */
    const set: Context['store']['set'] = (entry) => {
      const {body, data, id, rendered} = entry
      const text = rendered?.html ?? body
      if (filled.delete(id) || text === undefined)
        return context.store.set(entry)
      return context.store.set({
        ...entry,
        data: {
          ...data,
          ...additionsTo(entry, text, rendered ? 'html' : 'markdown')
        }
      })
    }

    await loader.load({
      ...context,
      parseData,
      store: Object.assign(Object.create(context.store) as object, {set}),
      generateDigest: (data: Data | string) =>
        context.generateDigest(
          context.generateDigest(data) + fingerprintOf(options)
        )
    } as never)
  }

  return {...loader, load}
}
