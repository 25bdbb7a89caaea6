import {warnOfTypos} from '@unified-topic/core/prose'
import {anObject, aString} from '@unified-topic/core'
import {readString} from '@unified-topic/extract/read'
import {resolveSummaryOptions, type SummaryOptions} from './options.js'
import {summaryOf, summaryWithMedia} from './summary.js'
import type {Summary} from './types.js'

/** A text, or its bytes in UTF-8. */
type Input = Uint8Array | string | null | undefined

/** The options of `summarize`, with the document as one of `html`, `markdown` and `text`. */
export interface SummarizeOptions extends Omit<SummaryOptions, 'meta'> {
  html?: Input
  markdown?: Input
  text?: Input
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
  const input = options[format]
  const text = input instanceof Uint8Array ? decode(input, format) : input!
  aString(text, format)

  const {reading, settings} = resolveSummaryOptions(options)
  warnOfTypos(options, 'summarize', [...formats, ...Object.keys(settings)])
  const {prose} = readString(text, {...reading, format})
  return (settings.media ? summaryWithMedia : summaryOf)(
    prose,
    reading,
    settings
  )
}

function decode(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder('utf8', {fatal: true}).decode(bytes)
  } catch (error) {
    throw new TypeError(
      `Unexpected bytes that are not UTF-8 for \`${name}\`, expected you to decode them first`,
      {cause: error}
    )
  }
}
