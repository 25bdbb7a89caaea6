import {fieldOf, isTurnedOff} from '@unified-topic/core/page'
import {
  warnOfTypos,
  contextOf,
  offerDescription,
  type Reader
} from '@unified-topic/core/prose'
import type {Root as HastRoot} from 'hast'
import type {Root as MdastRoot} from 'mdast'
import {checkSelectors} from 'rehype-topic/ignore'
import {readHast} from 'rehype-topic/read'
import {readMdast} from 'remark-topic/read'
import type {VFile} from 'vfile'
import {resolveSummaryOptions, type SummaryOptions} from './options.js'
import {summaryOf, summaryWithMedia} from './summary.js'
import type {Summary} from './types.js'

declare module 'vfile' {
  interface DataMap {
    /** The best sentences, as one text; unset where there is no prose. */
    summary: string
    /** The same as a list, with each sentence's position and score in `topItems`. */
    summaryDetails: Summary
  }
}

/** A transformer that is synchronous unless `media` is on. */
type Transform<Tree> = (
  tree: Tree,
  file: VFile
) => Promise<undefined> | undefined

/** Put a document's summary on `file.data.summary`, and leave the tree as it is. */
export function remarkSummary(
  options?: SummaryOptions | null
): Transform<MdastRoot> {
  return transformer('remarkSummary', readMdast, options)
}

/** Put a page's summary on `file.data.summary`, and leave the tree as it is. */
export function rehypeSummary(
  options?: SummaryOptions | null
): Transform<HastRoot> {
  return transformer('rehypeSummary', readHast, options)
}

/** Join the sentences of a summary, without its title. */
export function summaryText({extractive, title}: Summary): string {
  return extractive
    .slice(title ? 1 : 0)
    .join(' ')
    .replaceAll(/(?<=[。！？]) /g, '')
}

function transformer<Tree>(
  name: string,
  read: Reader<Tree>,
  options: SummaryOptions | null | undefined
): Transform<Tree> {
  const {reading, settings: given} = resolveSummaryOptions(options)
  const settings = {...given, detailed: true}
  checkSelectors(reading)
  warnOfTypos(options, name, Object.keys(given))

  function attach(file: VFile, summary: Summary): undefined {
    for (const warning of summary.warnings ?? []) {
      file.message(warning, {
        ruleId: warning.startsWith('Cannot use') ? 'media' : 'length',
        source: 'unified-topic'
      })
    }

    const text = summaryText(summary)
    if (text === '') return
    file.data.summary = text
    file.data.summaryDetails = summary
  }

  return (tree, file) => {
    if (isTurnedOff(file.data.matter)) return
    const context = contextOf(file, reading)
    const prose = read(tree, context)
    const isWished = fieldOf(context.matter, 'topic') === 'summary'
    // A page that asks for a summary as its description gets the two sentences that it gets everywhere.
    const length = isWished ? {numSentences: settings.numSentences ?? 2} : {}
    const summary = () =>
      summaryText(
        summaryOf(read(tree, context), context.settings, {
          ...settings,
          ...length
        })
      )
    if (options?.meta ?? isWished) offerDescription(file, prose, {summary})

    return settings.media
      ? summaryWithMedia(prose, context.settings, settings).then((summary) =>
          attach(file, summary)
        )
      : attach(file, summaryOf(prose, context.settings, settings))
  }
}
