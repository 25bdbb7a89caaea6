import {
  chancesOfBad,
  findDescription,
  needOf,
  resolveDescriptionOptions
} from '@unified-topic/core/description'
import {fieldIn} from '@unified-topic/core/page'
import {fieldsOf, type Settings} from '@unified-topic/core/prose'
import type {Document} from './document.js'
import type {Scored} from './score/score.js'

/** What a sentence needs beside it: the one `before`, an earlier one on its `subject`, or `another` part of the page. */
type Need = ReturnType<typeof needOf> | 'subject'

/** What keeps the sentences of a summary readable together. */
export interface Coherence {
  /** The sentence that it opens with: the page's description, if that is confident. */
  opening: Scored | undefined
  /** The chance that a sentence makes no sense alone, where that is known. */
  chanceOfBad(sentence: Scored): number
  needOf(sentence: Scored): Need
}

/** The model looks at this many of the best sentences; no other is likely to be taken. */
const shortlist = 40

/** With this chance of being bad, a sentence cannot stand alone. */
const mostlyBad = 0.6

/** Ask the model of descriptions about a document; it knows web pages, which have a title or headings, and no other texts. */
export function coherenceOf(
  {blocks, prose}: Document,
  scored: Scored[],
  reading: Settings,
  title: string | undefined
): Coherence {
  const isPage =
    Boolean(prose.title ?? fieldIn(fieldsOf(prose), ['title'])) ||
    blocks.some(({role}) => role === 'heading')
  const settings = {
    ...reading,
    ...resolveDescriptionOptions({
      abbreviations: reading.abbreviations,
      language: reading.language,
      maxChars: Infinity,
      minChars: 50,
      title
    })
  }
  const description = isPage
    ? findDescription(prose, settings, blocks)
    : undefined
  const best = isPage
    ? scored.toSorted((a, b) => b.score - a.score).slice(0, shortlist)
    : []
  const chances = isPage
    ? chancesOfBad(
        prose,
        settings,
        blocks,
        best.map(({candidate}) => ({
          block: candidate.block,
          opensParagraph: candidate.opensBlock
        }))
      )
    : []
  const known = new Map(best.map((each, index) => [each, chances[index]!]))
  const chanceOfBad = (each: Scored) =>
    known.get(each) ?? (isPage ? mostlyBad : 0)
  const needs = new Map<Scored, Need>()

  /** The item of a list leans on that list, and a statement of the document's aim on nothing. */
  function needIn(each: Scored): Need {
    if (each.parts.liScore > 0) return
    const need = needOf(each.candidate.block)
    if (need === 'another' || (isPage && each.parts.readabilityScore <= -2))
      return 'another'
    if (need && !each.candidate.statesAim) return need
    return chanceOfBad(each) > mostlyBad ? 'subject' : undefined
  }

  const first =
    description?.details.weak === false ? description.sentences[0]! : undefined

  return {
    opening: scored.find(({candidate}) => candidate.written.text === first),
    chanceOfBad,
    needOf(each) {
      if (!needs.has(each)) needs.set(each, needIn(each))
      return needs.get(each)
    }
  }
}
