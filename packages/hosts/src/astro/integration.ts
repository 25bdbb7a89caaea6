import fs from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {fromTree, type Options} from '@unified-topic/describe'
import type {Root} from 'mdast'
import {createFill} from '../fill.js'
import {llmsWriter, type WithLlmsTxt} from '../llms-txt.js'
import {fingerprintOf} from './fingerprint.js'

/** The options of the integration. */
export interface IntegrationOptions extends Options, WithLlmsTxt {}

/** What both of Astro's engines give a plugin for each page. */
interface Data {
  astro?: {frontmatter?: Record<string, unknown>}
}

interface Logger {
  warn(message: string): unknown
}

/** The part of Astro's set-up hook that is used. */
interface SetUp {
  /** Its `markdown.processor` is there from Astro 7 on. */
  config: {
    markdown: object
    base?: string
    site?: string | undefined
    srcDir?: URL
  }
  logger?: Logger
  updateConfig(config: object): unknown
}

interface Processor {
  name: string
  options: Partial<Record<'mdastPlugins' | 'remarkPlugins', unknown[]>>
}

/** An integration of Astro. */
export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: SetUp): void
    'astro:build:done'(context: {dir: URL; logger: Logger}): Promise<void>
  }
}

const name = 'unified-topic'

/** Fill the `description` in the front matter of Markdown and MDX pages. */
export function topic(options?: IntegrationOptions | null): Integration {
  const describe = createFill(options, 'Astro', ['llmsTxt'])
  const writeLlms = llmsWriter(options)
  const fingerprint = fingerprintOf(options)
  let config: SetUp['config']

  function fill(tree: Root, source: string | undefined, data: Data): void {
    const matter = ((data.astro ??= {}).frontmatter ??= {})
    const description = describe(fromTree(tree, {source, data: matter}))
    if (description) matter.description = description
  }

  const remarkPlugin = [
    () => (tree: Root, file: {data: Data; toString(): string}) =>
      fill(tree, String(file), file.data),
    {fingerprint}
  ]

  const satteriPlugin = {
    name: `${name} ${fingerprint}`,
    options: {position: true},
    before: (tree: Root, context: {data: Data; source?: string}) =>
      fill(tree, context.source, context.data)
  }

  return {
    name,
    hooks: {
      'astro:config:setup'(context) {
        config = context.config
        const {processor} = config.markdown as {processor?: Processor}

        if (!processor)
          context.updateConfig({markdown: {remarkPlugins: [remarkPlugin]}})
        else if (processor.options.mdastPlugins)
          processor.options.mdastPlugins.push(satteriPlugin)
        else if (processor.options.remarkPlugins)
          processor.options.remarkPlugins.push(remarkPlugin)
        else
          throw new Error(
            `Unexpected Markdown processor \`${processor.name}\`, expected \`satteri\` or \`unified\``
          )

        if (config.srcDir && missesCollections(fileURLToPath(config.srcDir))) {
          context.logger?.warn(
            'An integration cannot describe the entries of collections, Starlight’s pages among them: in your content configuration, wrap the loader as `withTopic(loader)`, from `unified-topic/astro`'
          )
        }
      },

      async 'astro:build:done'({dir, logger}) {
        const base = (config.base ?? '/').replace(/^\/?/, '/')
        const baseUrl = config.site ? new URL(base, config.site).href : base
        for (const warning of (await writeLlms?.(fileURLToPath(dir), {
          baseUrl
        })) ?? [])
          logger.warn(warning)
      }
    }
  }
}

/** A collection's data is fixed before any Markdown plugin runs. */
function missesCollections(source: string): boolean {
  const files = filesIn(source, /\.(?:astro|[cm]?[jt]sx?)$/)

  return (
    files.some((file) => /^content[./\\]config\./.test(file)) &&
    !files.some((file) =>
      /withTopic|remarkPluginFrontmatter/.test(
        fs.readFileSync(path.join(source, file), 'utf8')
      )
    )
  )
}

function filesIn(folder: string, pattern: RegExp): string[] {
  if (!fs.existsSync(folder)) return []

  return fs
    .readdirSync(folder, {encoding: 'utf8', recursive: true})
    .filter(
      (file) =>
        pattern.test(file) && fs.statSync(path.join(folder, file)).isFile()
    )
}
