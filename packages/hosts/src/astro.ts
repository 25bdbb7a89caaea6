import type {Root} from 'mdast'
import {createDescribe, type Options} from './describe.js'

export type {Options} from './describe.js'

/** What both of Astro's engines give a plugin for each page. */
interface Data {
  astro?: {frontmatter?: Record<string, unknown>}
}

/** The part of Astro's set-up hook that is used. */
interface SetUp {
  /** Its `markdown.processor` is there from Astro 7 on. */
  config: {markdown: object}
  updateConfig(config: object): unknown
}

/** An integration of Astro. */
export interface Integration {
  name: string
  hooks: {'astro:config:setup'(context: SetUp): void}
}

/** Fill the `description` in the front matter of Markdown and MDX pages. */
export default function topic(options?: Options | null): Integration {
  const describe = createDescribe(options)
  const name = 'unified-topic'

  function fill(tree: Root, source: string | undefined, data: Data): void {
    const matter = ((data.astro ??= {}).frontmatter ??= {})
    const description = describe({tree, source}, matter)
    if (description) matter.description = description
  }

  const remarkPlugin =
    () => (tree: Root, file: {data: Data; toString(): string}) =>
      fill(tree, String(file), file.data)

  const satteriPlugin = {
    name,
    options: {position: true},
    before: (tree: Root, context: {data: Data; source?: string}) =>
      fill(tree, context.source, context.data)
  }

  return {
    name,
    hooks: {
      'astro:config:setup'(context) {
        const {processor} = context.config.markdown as {
          processor?: {
            name: string
            options: Partial<
              Record<'mdastPlugins' | 'remarkPlugins', unknown[]>
            >
          }
        }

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
      }
    }
  }
}
