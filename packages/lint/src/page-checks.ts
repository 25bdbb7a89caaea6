import type {Position} from 'unist'
import type {Complaint} from './messages.js'
import type {Lead, Linted} from './page.js'
import {filler} from './phrases.js'
import {
  endProblem,
  lengthProblem,
  resolveLength,
  type LengthOptions
} from './text-checks.js'

/** Something that a check found. */
export interface Problem extends Complaint {
  position: Position
}

/** A check of a page, for any linter. */
export interface PageCheck {
  /** The id of its rule. */
  id: string
  description: string
  /** Whether the presets turn it on. */
  recommended: boolean
  run(
    page: Linted,
    file: {path: string | undefined; cwd: string},
    options: unknown
  ): Problem | undefined
}

/** Which page has each description, and the other way round, among the files of one folder. */
const sites = new Map<
  string,
  {paths: Map<string, string>; texts: Map<string, string>}
>()

const name = 'description'

export const topicPresent: PageCheck = {
  id: 'topic-present',
  description: 'Require a topic sentence or a description',
  recommended: true,
  run({isOpaque, lead, refusal, start}) {
    if (refusal)
      return {
        messageId: 'beyondLimit',
        data: {reason: refusal},
        position: start
      }
    return lead || isOpaque
      ? undefined
      : {messageId: 'noTopic', position: start}
  }
}

export const topicLength: PageCheck = {
  id: 'topic-length',
  description: 'Keep the description to a length that search results show',
  recommended: true,
  run(page, _, options) {
    const bounds = resolveLength(options as LengthOptions | undefined)
    const usual = resolveLength(undefined)

    return onLead(page, ({reason, text}) =>
      reason === 'too-long' && bounds.max <= usual.max
        ? {messageId: 'cut', data: bounds}
        : lengthProblem(name, text, bounds)
    )
  }
}

export const topicNoFiller: PageCheck = {
  id: 'topic-no-filler',
  description: 'Disallow a description that opens with filler',
  recommended: true,
  run: (page) =>
    onLead(page, ({isOpening, text}) => {
      const words = isOpening && filler.exec(text)?.[0]
      return words ? {messageId: 'filler', data: {words}} : undefined
    })
}

export const topicComplete: PageCheck = {
  id: 'topic-complete',
  description: 'Disallow a description that is cut off',
  recommended: true,
  run: (page) =>
    onLead(page, ({needsStop, reason, text}) =>
      reason === 'too-long'
        ? undefined
        : endProblem(name, text, needsStop && reason !== 'not-prose')
    )
}

export const topicStandsAlone: PageCheck = {
  id: 'topic-stands-alone',
  description:
    'Require a sentence that describes the page to someone who has read nothing else',
  recommended: false,
  run: (page) =>
    onLead(
      page,
      ({confidence, reason}) =>
        reason && {
          messageId: 'weak',
          data: {reason, confidence: confidence ?? 0}
        }
    )
}

export const topicDescriptionPresent: PageCheck = {
  id: 'topic-description-present',
  description: 'Require a description in front matter',
  recommended: false,
  run: ({lead, start}) =>
    lead?.isOwn ? undefined : {messageId: 'noDescription', position: start}
}

export const topicDescriptionUnique: PageCheck = {
  id: 'topic-description-unique',
  description: 'Disallow two pages with the same description',
  recommended: false,
  run(page, {cwd, path}) {
    if (path === undefined) return
    const site = sites.get(cwd) ?? {
      paths: new Map<string, string>(),
      texts: new Map<string, string>()
    }
    sites.set(cwd, site)

    // An editor or a watcher checks a file again after each change.
    const previous = site.texts.get(path)
    if (previous !== undefined && site.paths.get(previous) === path)
      site.paths.delete(previous)

    return onLead(page, ({text}) => {
      const key = text.toLowerCase()
      const other = site.paths.get(key)
      site.texts.set(path, key)
      if (other === undefined) site.paths.set(key, path)
      return other ? {messageId: 'duplicate', data: {other}} : undefined
    })
  }
}

export const pageChecks = [
  topicPresent,
  topicLength,
  topicNoFiller,
  topicComplete,
  topicStandsAlone,
  topicDescriptionPresent,
  topicDescriptionUnique
]

function onLead(
  {lead}: Linted,
  check: (lead: Lead) => Complaint | undefined
): Problem | undefined {
  const complaint = lead && check(lead)
  return complaint && {...complaint, position: lead.position}
}
