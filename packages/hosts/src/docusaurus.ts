import {createDescribe, type Options} from './describe.js'

export type {Options} from './describe.js'

/** A file, split by Docusaurus. */
export interface Parsed {
  frontMatter: Record<string, unknown>
  content: string
}

/** What Docusaurus gives the hook. */
export interface HookParameters {
  filePath: string
  fileContent: string
  defaultParseFrontMatter(file: {
    filePath: string
    fileContent: string
  }): Promise<Parsed>
}

/** A value for `markdown.parseFrontMatter`. */
export type Hook = (parameters: HookParameters) => Promise<Parsed>

/** Fill the `description` of each page; use this as the hook, or call it with options for one. */
export default function topic(parameters: HookParameters): Promise<Parsed>
export default function topic(options?: Options | null): Hook
export default function topic(
  given?: HookParameters | Options | null
): Hook | Promise<Parsed> {
  if (given && 'defaultParseFrontMatter' in given) return topic()(given)
  const describe = createDescribe(given)

  return async (parameters) => {
    const parsed = await parameters.defaultParseFrontMatter(parameters)
    const format = /\.mdx$/i.test(parameters.filePath) ? 'mdx' : 'markdown'
    const description = describe(
      {text: parsed.content, format},
      parsed.frontMatter
    )
    return description
      ? {...parsed, frontMatter: {...parsed.frontMatter, description}}
      : parsed
  }
}
