import {isRecord} from '@unified-topic/common'
import {ownDescription} from '@unified-topic/page'
import type {SummaryOptions} from '@unified-topic/summarize'
import {createDescribe, type Options} from './describe.js'

export type {Options} from './describe.js'

/** How each template engine shows a filter the data of its page. */
interface Scope {
  ctx?: Record<string, unknown>
  context?: {environments?: Record<string, unknown>}
}

/** The part of Eleventy's configuration API that is used. */
export interface Config {
  addFilter(
    name: string,
    filter: (
      this: Scope | undefined,
      value: unknown,
      argument?: never
    ) => string
  ): unknown
}

/** Add the filters `topic` and `summary`, which take rendered content and give plain text. */
export default function topic(config: Config, options?: Options | null): void {
  // Bad options are refused now, and not at the first page.
  createDescribe(options)

  config.addFilter('topic', function (value, own?: Options) {
    return describe(value, this, {...options, ...own})
  })

  config.addFilter('summary', function (value, own?: SummaryOptions | number) {
    const shared = isRecord(options?.summary) ? options.summary : {}
    const summary = {
      ...shared,
      ...(typeof own === 'number' ? {numSentences: own} : own)
    }
    return describe(value, this, {...options, summary})
  })
}

function describe(
  value: unknown,
  scope: Scope | undefined,
  options: Options
): string {
  // Nunjucks wraps a string that is marked safe.
  const text = String((value as string | undefined) ?? '')
  const page = scope?.ctx ?? scope?.context?.environments
  // On a list of posts, the list's own front matter says nothing about them.
  const matter = String(page?.content) === text ? page : undefined
  return (
    ownDescription(matter) ??
    createDescribe(options)({text, format: 'html'}, matter) ??
    ''
  )
}
