import {anObject, aString} from '@unified-topic/common'
import {readString} from '@unified-topic/extract/internal'
import {resolveSummaryOptions, type SummaryOptions} from './options.js'
import {summaryOf, summaryWithMedia} from './summary.js'
import type {Summary} from './types.js'

/** The options of `summarize`, with the document as one of `html`, `markdown` and `text`. */
export interface SummarizeOptions extends Omit<SummaryOptions, 'meta'> {
  html?: string | null | undefined
  markdown?: string | null | undefined
  text?: string | null | undefined
}

const formats = ['html', 'markdown', 'text'] as const

/** Pick the best few sentences of a document. */
export async function summarize(options: SummarizeOptions): Promise<Summary> {
  anObject(options ?? {}, 'options')
  const given = formats.filter(
    (name) => (options?.[name] ?? undefined) !== undefined
  )
  const [format = given[0], other] = given.filter(
    (name) => options[name] !== ''
  )

  if (!format)
    throw new TypeError(
      'Missing input, expected one of `html`, `markdown` or `text`'
    )
  if (other)
    throw new TypeError(
      `Unexpected \`${other}\` beside \`${format}\`, expected one input`
    )
  aString(options[format], format)

  const {reading, settings} = resolveSummaryOptions(options)
  const {prose} = readString(options[format]!, {...reading, format})
  return (settings.media ? summaryWithMedia : summaryOf)(
    prose,
    reading,
    settings
  )
}
