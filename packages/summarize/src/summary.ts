import {
  plainText,
  positionOf,
  type Prose,
  type Settings
} from '@unified-topic/core/prose'
import {coherenceOf} from './coherence.js'
import {
  readDocument,
  toCandidate,
  type Candidate,
  type Document
} from './document.js'
import type {SummarySettings} from './options.js'
import {ownSummaryIn} from './own-summary.js'
import {contextOf} from './score/context.js'
import {noScores, scoreAll, type Scored} from './score/score.js'
import {lengthOf, select} from './select.js'
import {shorten} from './shorten/shorten.js'
import type {Item, Media, Summary} from './types.js'

/** Summarize a document, without the network. */
export function summaryOf(
  prose: Prose,
  reading: Settings,
  settings: SummarySettings
): Summary {
  return compose(readDocument(prose, reading), reading, settings)
}

/** Summarize a document, with pictures for its sentences. */
export async function summaryWithMedia(
  prose: Prose,
  reading: Settings,
  settings: SummarySettings
): Promise<Summary> {
  // Only this part needs Node.js.
  const {gatherMedia} = await import('./media/index.js')
  const {document, match, warnings} = await gatherMedia(
    readDocument(prose, reading),
    settings
  )
  const summary = compose(
    document,
    reading,
    {...settings, detailed: true},
    match
  )
  return warnings.length > 0
    ? {...summary, warnings: [...(summary.warnings ?? []), ...warnings]}
    : summary
}

function compose(
  whole: Document,
  reading: Settings,
  settings: SummarySettings,
  match?: (chosen: Candidate[]) => Map<Candidate, Media>
): Summary {
  const {detailed, detailedAll, filter, title} = settings
  const candidates = whole.candidates.filter(
    ({forms}) => forms.actual !== title && (!filter || filter(forms.actual))
  )
  const document = {...whole, candidates}
  const context = contextOf(document, settings)
  const scored = scoreAll(candidates, context)
  const length = lengthOf(context, settings)
  // Where the count is ours to choose, two good sentences beat three.
  const least =
    settings.numSentences === undefined
      ? Math.max(1, settings.minNumSentences)
      : length
  const own = new Set(ownSummaryIn(document))
  const chosen =
    own.size >= Math.max(1, settings.minNumSentences)
      ? scored.filter(({candidate}) => own.has(candidate)).slice(0, length)
      : select(
          scored,
          context,
          coherenceOf(document, scored, reading, title),
          length,
          least
        )
  const media = match?.(chosen.map(({candidate}) => candidate))

  const heading = title ? [title] : []
  const extractive = [
    ...heading,
    ...chosen.map(({candidate}) => candidate.forms.actual)
  ]
  const abstractive = [
    ...heading,
    ...chosen.map(({candidate}) => shortFormOf(candidate, document))
  ]
  const summary: Summary = {title, extractive}
  if (whole.isPartial)
    summary.warnings = [
      `Summarized only the first ${whole.candidates.length} sentences of a longer document`
    ]
  if (abstractive.some((text, index) => text !== extractive[index]))
    summary.abstractive = abstractive

  function toItem({candidate, index, parts, score}: Scored): Item {
    const picture = media?.get(candidate)

    return {
      index,
      sentence: candidate.forms,
      position: positionOf(document.prose, candidate.written),
      ...parts,
      readabilityPenalty: Math.abs(parts.readabilityScore),
      score,
      ...(picture && {media: picture})
    }
  }

  if (detailed || detailedAll) {
    summary.topItems = [
      ...heading.map((text) => scoredTitle(text, document)),
      ...chosen
    ].map(toItem)
  }

  if (detailedAll)
    summary.items = scored.toSorted((a, b) => b.score - a.score).map(toItem)
  return summary
}

function shortFormOf(
  {block, inQuotation}: Candidate,
  {english}: Document
): string {
  return english && !inQuotation ? shorten(block) : block.text
}

function scoredTitle(title: string, {words}: Document): Scored {
  const block = {
    ...plainText(title),
    role: 'heading',
    tight: false,
    before: '',
    position: undefined
  } as const
  const candidate = toCandidate(block, words)
  return {
    candidate: {...candidate, forms: {...candidate.forms, actual: title}},
    index: -1,
    parts: noScores(),
    score: 0
  }
}
