import {oneLine, primaryLanguage} from '@unified-topic/core'
import type {Readable} from '../index.js'
import {hasHole, titleOf} from '@unified-topic/core/description'
import {statusInHtml, type Status} from '@unified-topic/core/page'
import {
  classify,
  languageOf,
  splitterOf,
  type Block,
  type Settings
} from '@unified-topic/core/prose'
import {guessLanguage} from '@unified-topic/core/languages'
import {
  certainLanguage,
  detectLanguage
} from '@unified-topic/core/languages/words/detect'

/** Where a page stands, if that is known. */
export interface Place {
  site?: string | undefined
  path?: string | undefined
}

/** What a writer is told of a page, and what its answer is held against. */
export interface Material extends Place {
  title: string
  headings: string[]
  /** Its text, with its tables and a little code, but no comments or template tags. */
  paragraphs: string[]
  /** Its language, if that is declared or certain. */
  language: string | undefined
  /** The languages that it may be in. */
  languages: string[]
  /** All that it shows, its code and the addresses of its links too, in lower case. */
  shown: string
  /** What its head says against publishing it. */
  status: Status | undefined
}

/** No more of a page than this many characters is read. */
const reach = 200_000

const codeSamples = 2
const codeSampleSize = 200

/** Read a page for a writer. */
export function materialOf(
  page: Readable,
  settings: Settings,
  givenTitle: string | undefined,
  place: Place = {}
): Material {
  const prose = page.read(settings)
  const split = splitterOf(prose, settings)
  const headings: string[] = []
  const paragraphs: string[] = []
  const blocks: Block[] = []
  let shown = `${place.site ?? ''} ${place.path ?? ''}`
  let samples = 0

  for (const block of classify(prose, settings)) {
    const {marks, role} = block
    blocks.push(block)
    const text = oneLine(
      hasHole(block)
        ? [...split(block)]
            .filter((each) => !hasHole(each))
            .map((each) => each.text)
            .join(' ')
        : block.text
    )
    if (role === 'heading') headings.push(text)
    else if (role === 'code') {
      if (samples++ < codeSamples)
        paragraphs.push(`Code: ${text.slice(0, codeSampleSize)}`)
    } else if (text)
      paragraphs.push(
        /^(?:listItem|navigation|table)$/.test(role) ? `- ${text}` : text
      )

    shown += ` ${block.text} ${marks.flatMap(({url}) => url ?? []).join(' ')}`
    if (shown.length > reach) break
  }

  const title = oneLine(givenTitle ?? titleOf(prose, blocks))
  const sample = blocks
    .filter(({role}) => role !== 'code')
    .slice(0, 30)
    .map(({text}) => text.slice(0, 1000))
    .join(' ')
  const declared = languageOf(prose, settings)

  return {
    ...place,
    language: declared ?? certainLanguage(sample),
    status: prose.head && statusInHtml(prose.source ?? ''),
    title,
    headings: headings.filter((each) => each !== title),
    paragraphs,
    languages: [
      primaryLanguage(declared),
      // An answer in the same language misleads the guess in the same way.
      guessLanguage(sample, 2),
      detectLanguage(sample)
    ].filter((each) => each !== undefined),
    shown: `${title} ${shown}`.normalize().toLowerCase()
  }
}
