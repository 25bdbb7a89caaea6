import {createRequire} from 'node:module'
import {aBoolean, aBooleanOrObject} from '@unified-topic/common'
import {
  findDescription,
  resolveDescriptionOptions,
  type Reason
} from '@unified-topic/description'
import {fieldOf, wantsDescription} from '@unified-topic/page'
import {
  findTopic,
  plainText,
  renderWithin,
  resolveOptions,
  type Options as TopicOptions,
  type Settings
} from '@unified-topic/prose'
import type {SummaryOptions} from '@unified-topic/summarize'
import type * as Summarizer from '@unified-topic/summarize/internal'
import {checkSelectors} from 'rehype-topic/internal'
import type {Page} from './page.js'

/** The options of a site generator's plugin. */
export interface Options extends TopicOptions {
  /** Describe pages by their topic sentence (default: `false`). */
  first?: boolean | null | undefined
  /** Describe pages by a summary, of two sentences unless its options say otherwise (default: `false`). */
  summary?: SummaryOptions | boolean | null | undefined
}

/** What a page is described by, and what is wrong with that, if anything is known to be. */
export interface Answer {
  text: string
  reason?: Reason | undefined
}

/** A function from a page and its front matter to the description that it lacks, if any. */
export type Describe = (page: Page, matter: unknown) => Answer | undefined

/** Whoever gives one of these has the topic in mind. */
const leadOptions = [
  'sentenceCount',
  'minChars',
  'excerptMarker',
  'handleHeaders',
  'keepCommentChars',
  'keepMd',
  'keepTags',
  'keepNewlines',
  'keepWhitespace',
  'removeBackticks'
] as const

/** Make the function that every host describes its pages with. */
export function createDescribe(options: Options | null | undefined): Describe {
  const settings = resolveOptions(options)
  const summary = options?.summary ?? false
  const first =
    options?.first ??
    leadOptions.some((name) => (options?.[name] ?? undefined) !== undefined)
  aBooleanOrObject(summary, 'summary')
  aBoolean(first, 'first')
  checkSelectors(settings)

  const descriptionSettings = resolveDescriptionOptions({
    ...options,
    minChars: undefined
  })
  let summarize = summary ? summarizer(summary, settings) : undefined

  return (page, matter) => {
    if (!wantsDescription(matter)) return
    const wish = fieldOf(matter, 'topic')

    if (wish === 'summary' || (summary && wish !== 'first'))
      return (summarize ??= summarizer(true, settings))(page)
    if (wish !== 'first' && !first)
      return page.search(findDescription, descriptionSettings)

    const topic = page.search(findTopic, settings)
    // A hole would be published as it is written.
    return topic?.unresolved
      ? page.search(findDescription, descriptionSettings)
      : topic
  }
}

function summarizer(
  options: SummaryOptions | true,
  settings: Settings
): (page: Page) => Answer | undefined {
  const {resolveSummaryOptions, summaryOf, summaryText} = createRequire(
    import.meta.url
  )('@unified-topic/summarize/internal') as typeof Summarizer
  const own = resolveSummaryOptions({
    numSentences: 2,
    ...(options !== true && options)
  }).settings

  return (page) => {
    const whole = summaryText(summaryOf(page.read(settings), settings, own))
    const {text} = renderWithin(plainText(whole), {
      ...settings,
      keepTags: false
    })
    return text ? {text} : undefined
  }
}
