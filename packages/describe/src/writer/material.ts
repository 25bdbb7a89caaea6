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
import {detectLanguage} from '@unified-topic/core/languages/words/detect'

/** What a writer is told of a page, and what its answer is held against. */
export interface Material {
  title: string
  headings: string[]
  /** Its prose, with no code, comments or template tags. */
  paragraphs: string[]
  /** The language that it declares, and the one that it seems to be in. */
  languages: string[]
  /** All that it shows, its code and the addresses of its links too, in lower case. */
  shown: string
  /** What its head says against publishing it. */
  status: Status | undefined
}

/** No more of a page than this many characters is read. */
const reach = 200_000

const proseRoles = /^(?:aside|listItem|paragraph|quote)$/

/** Read a page for a writer. */
export function materialOf(
  page: Readable,
  settings: Settings,
  givenTitle: string | undefined
): Material {
  const prose = page.read(settings)
  const split = splitterOf(prose, settings)
  const headings: string[] = []
  const paragraphs: string[] = []
  const blocks: Block[] = []
  let shown = ''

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
    else if (proseRoles.test(role) && text)
      paragraphs.push(role === 'listItem' ? `- ${text}` : text)

    shown += ` ${block.text} ${marks.flatMap(({url}) => url ?? []).join(' ')}`
    if (shown.length > reach) break
  }

  const title = oneLine(givenTitle ?? titleOf(prose, blocks))
  const sample = paragraphs.slice(0, 20).join(' ')

  return {
    status: prose.head && statusInHtml(prose.source ?? ''),
    title,
    headings: headings.filter((each) => each !== title),
    paragraphs,
    languages: [
      primaryLanguage(languageOf(prose, settings)),
      detectLanguage(sample)
    ].filter((each) => each !== undefined),
    shown: `${title} ${shown}`.normalize().toLowerCase()
  }
}
