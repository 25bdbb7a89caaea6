import {isRecord, ofType} from '@unified-topic/common'
import {
  checkSelectors,
  readString,
  topicOf
} from '@unified-topic/extract/internal'
import {wantsDescription} from '@unified-topic/page'
import {
  findTopic,
  plainText,
  renderWithin,
  resolveOptions,
  type Format,
  type Options as TopicOptions,
  type Prose,
  type Settings
} from '@unified-topic/prose'
import type {SummaryOptions} from '@unified-topic/summarize'
import {
  resolveSummaryOptions,
  summaryOf,
  summaryText
} from '@unified-topic/summarize/internal'
import type {Root} from 'mdast'
import {readMdast} from 'remark-topic/internal'

/** The options of a site generator's plugin. */
export interface Options extends TopicOptions {
  /** Describe pages by a summary, of two sentences unless its options say otherwise (default: `false`). */
  summary?: SummaryOptions | boolean | null | undefined
}

/** A page, as a string or as the tree that its host has parsed. */
export type Page =
  {text: string; format: Format} | {tree: Root; source: string | undefined}

/** A function from a page and its front matter to the description that it lacks, if any. */
export type Describe = (page: Page, matter: unknown) => string | undefined

const aSummary = ofType(
  'a boolean or an object',
  (value) => typeof value === 'boolean' || isRecord(value)
)

/** Make the function that every host describes its pages with. */
export function createDescribe(options: Options | null | undefined): Describe {
  const settings = resolveOptions(options)
  const summary = options?.summary ?? false
  aSummary(summary, 'summary')
  checkSelectors(settings)
  const summarySettings = resolveSummaryOptions({
    numSentences: 2,
    ...(isRecord(summary) && summary)
  }).settings

  return (page, matter) => {
    if (!wantsDescription(matter)) return

    if (summary || (isRecord(matter) && matter.topic === 'summary')) {
      const text = summaryText(
        summaryOf(read(page, settings), settings, summarySettings)
      )
      return cut(text, settings) || undefined
    }

    return 'tree' in page
      ? findTopic(read(page, settings), settings)?.text
      : topicOf(page.text, {...settings, format: page.format})?.text
  }
}

function read(page: Page, settings: Settings): Prose {
  return 'tree' in page
    ? readMdast(page.tree, {settings, source: page.source})
    : readString(page.text, {...settings, format: page.format}).prose
}

function cut(text: string, settings: Settings): string {
  return renderWithin(plainText(text), {...settings, keepTags: false}).text
}
