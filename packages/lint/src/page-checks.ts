import type {Position} from 'unist'
import type {Lead, Page} from './page.js'
import {filler} from './phrases.js'
import {
  endProblem,
  lengthProblem,
  resolveLength,
  type LengthOptions
} from './text-checks.js'

/** Something that a check found. */
export interface Problem {
  message: string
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
    page: Page,
    file: {path: string | undefined; cwd: string},
    options: unknown
  ): Problem | undefined
}

/** Which page has each description, and the other way round, among the files of one folder. */
const sites = new Map<
  string,
  {paths: Map<string, string>; texts: Map<string, string>}
>()

export const topicPresent: PageCheck = {
  id: 'topic-present',
  description: 'Require a topic sentence or a description',
  recommended: true,
  run: ({lead, start}) =>
    lead
      ? undefined
      : {
          message:
            'Unexpected page with no topic, expected an opening sentence or a `description`: add one',
          position: start
        }
}

export const topicLength: PageCheck = {
  id: 'topic-length',
  description:
    'Keep the topic sentence or description to a length that search results show',
  recommended: true,
  run(page, _, options) {
    const bounds = resolveLength(options as LengthOptions | undefined)
    return onLead(page, ({name, text}) => lengthProblem(name, text, bounds))
  }
}

export const topicNoFiller: PageCheck = {
  id: 'topic-no-filler',
  description: 'Disallow opening with filler',
  recommended: true,
  run: (page) =>
    onLead(page, ({name, text}) => {
      const words = filler.exec(text)?.[0]
      return (
        words &&
        `Unexpected filler \`${words}\` in the ${name}, expected the subject first: say what the page says`
      )
    })
}

export const topicComplete: PageCheck = {
  id: 'topic-complete',
  description: 'Disallow a topic sentence or description that is cut off',
  recommended: true,
  run: (page) =>
    onLead(page, ({name, needsStop, text}) => endProblem(name, text, needsStop))
}

export const topicDescriptionPresent: PageCheck = {
  id: 'topic-description-present',
  description: 'Require a description in front matter',
  recommended: false,
  run: ({lead, start}) =>
    lead?.name === 'description'
      ? undefined
      : {
          message:
            'Unexpected page with no `description`, expected one in its front matter: add it, or run `topic --write`',
          position: start
        }
}

export const topicDescriptionUnique: PageCheck = {
  id: 'topic-description-unique',
  description: 'Disallow two pages with the same description or topic sentence',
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

    return onLead(page, ({name, text}) => {
      const key = text.toLowerCase()
      const other = site.paths.get(key)
      site.texts.set(path, key)
      if (other === undefined) site.paths.set(key, path)
      return (
        other &&
        `Unexpected ${name} that \`${other}\` has too, expected one of its own: say what sets this page apart`
      )
    })
  }
}

export const pageChecks = [
  topicPresent,
  topicLength,
  topicNoFiller,
  topicComplete,
  topicDescriptionPresent,
  topicDescriptionUnique
]

function onLead(
  {lead}: Page,
  check: (lead: Lead) => string | undefined
): Problem | undefined {
  const message = lead && check(lead)
  return message ? {message, position: lead.position} : undefined
}
