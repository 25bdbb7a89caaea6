import fs from 'node:fs'
import path from 'node:path'
import {aBooleanOrObject, groupBy} from '@unified-topic/common'
import type {LlmsTxtOptions} from '@unified-topic/site'

/** The option by which a host's plugin writes `llms.txt`. */
export interface WithLlmsTxt {
  /** Write `llms.txt` from the built pages (default: `false`). */
  llmsTxt?: LlmsTxtOptions | boolean | null | undefined
}

/** A page as a host has built it. */
export interface BuiltPage {
  url: string
  html: string
  data?: Record<string, unknown> | undefined
}

/** Get the options of `llms.txt`, if it is asked for. */
export function llmsTxtIn(
  options: WithLlmsTxt | null | undefined
): LlmsTxtOptions | undefined {
  const given = options?.llmsTxt ?? false
  aBooleanOrObject(given, 'llmsTxt')
  return given === true ? {} : given || undefined
}

/** Write `llms.txt` into a site's output; built pages have their true addresses, which sources do not. */
export async function writeLlmsTxt(
  folder: string,
  built: BuiltPage[],
  options: LlmsTxtOptions
): Promise<void> {
  const {analyzeSite, toLlmsTxt} = await import('@unified-topic/site')
  const {pages} = analyzeSite(
    built

      .sort((a, b) => (a.url < b.url ? -1 : 1))
      .map(({data, html, url}) => ({
        id: url,
        url,
        data,
        text: html,
        format: 'html'
      })),
    {maxRelated: 0, maxTags: 0}
  )

  // What several pages say is the site's default, and describes only the first of them.
  for (const [, ...others] of groupBy(
    pages,
    ({description}) => description
  ).values()) {
    for (const page of others) page.description = ''
  }

  fs.writeFileSync(path.join(folder, 'llms.txt'), toLlmsTxt({pages}, options))
}
