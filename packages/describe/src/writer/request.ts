import {aString} from '@unified-topic/core'
import {
  descriptionOf,
  resolvePolicy,
  type Options,
  type PageDescription,
  type Readable
} from '../index.js'
import {statuses, type Status} from '@unified-topic/core/page'
import {guard} from './guard.js'
import {materialOf, type Material, type Place} from './material.js'
import {promptFor, type Task} from './prompt.js'
import {TooLongError, type Writer} from './writer.js'

/** What a writer will be asked about one page. */
export interface Request {
  prompt: string
  material: Material
  task: Task
  /** Why it will not be sent, if it will not. */
  status: Status | undefined
}

/** What came of a request; `refused` is the last answer, if none would do. */
export type Outcome = PageDescription & {refused?: string}

/** A page that is too long for a model is halved down to this share. */
const leastShare = 1 / 16

/** A sentence of a summary may have this many characters. */
const longestSentence = 220

/** Prepare the request for a page's description, or for a summary of so many sentences. */
export function requestFor(
  page: Readable,
  status: Status | undefined,
  options: Options | null | undefined,
  {sentences, ...place}: Place & {sentences?: number} = {}
): Request {
  const {sentence, topic} = resolvePolicy({
    ...options,
    first: false,
    summary: false
  })
  const material = materialOf(page, topic, sentence.title, place)
  const task: Task =
    sentences === undefined
      ? {
          kind: 'description',
          sentences: 1,
          minChars: sentence.minChars,
          maxChars: sentence.maxChars
        }
      : {
          kind: 'summary',
          sentences,
          minChars: sentence.minChars,
          maxChars: options?.maxChars ?? sentences * longestSentence
        }

  return {
    prompt: promptFor(material, task),
    material,
    task,
    status: status ?? material.status
  }
}

/** Ask a writer, and once more with the reason if its answer will not do; after that, the `fallback` is given with a warning. */
export async function ask(
  writer: Writer,
  {material, status, task}: Request,
  fallback: PageDescription
): Promise<Outcome> {
  if (status)
    return {
      ...fallback,
      warning: `Not sent, as one of the pages ${statuses[status]}`
    }

  if (material.paragraphs.length + material.headings.length === 0)
    return {...fallback, warning: 'Not sent, since it has no text'}
  let share = 1

  async function attempt(more: string): Promise<ReturnType<typeof guard>> {
    try {
      const answer = await writer(promptFor(material, task, share) + more)
      aString(answer, 'writer()')
      return guard(answer, material, task)
    } catch (error) {
      if (!(error instanceof TooLongError) || (share /= 2) < leastShare)
        throw error
      return attempt(more)
    }
  }

  let {problem, text} = await attempt('')
  if (problem)
    ({problem, text} = await attempt(
      `\n\nYour first answer was: ${text.slice(0, 2 * task.maxChars)}\nThat will not do, because ${problem}. Give only a ${text.length > task.maxChars ? 'much shorter' : 'better'} one.`
    ))
  if (problem)
    return {
      ...fallback,
      refused: text,
      warning: `The writer’s second answer would not do, since ${problem}`
    }

  const others = fallback.text
    ? [
        {text: fallback.text, confidence: fallback.confidence},
        ...fallback.alternatives
      ]
    : []
  return {
    ...descriptionOf(text, {origin: 'writer', confidence: 1}),
    alternatives: others.slice(0, 3)
  }
}
