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
import {materialOf, type Material} from './material.js'
import {promptFor, type Task} from './prompt.js'
import type {Writer} from './writer.js'

/** What a writer will be asked about one page. */
export interface Request {
  prompt: string
  material: Material
  task: Task
  /** Why it will not be sent, if it will not. */
  status: Status | undefined
}

/** A sentence of a summary may have this many characters. */
const longestSentence = 220

/** Prepare the request for a page's description, or for a summary of so many sentences. */
export function requestFor(
  page: Readable,
  status: Status | undefined,
  options: Options | null | undefined,
  sentences?: number
): Request {
  const {sentence, topic} = resolvePolicy({
    ...options,
    first: false,
    summary: false
  })
  const material = materialOf(page, topic, sentence.title)
  const task: Task =
    sentences === undefined
      ? {
          kind: 'description',
          sentences: 'one or two sentences',
          minChars: sentence.minChars,
          maxChars: sentence.maxChars
        }
      : {
          kind: 'summary',
          sentences: `at most ${sentences} sentence${sentences === 1 ? '' : 's'}`,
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
  {material, prompt, status, task}: Request,
  fallback: PageDescription
): Promise<PageDescription> {
  if (status)
    return {
      ...fallback,
      warning: `Not sent, as one of the pages ${statuses[status]}`
    }

  async function attempt(text: string) {
    const answer = await writer(text)
    aString(answer, 'writer()')
    return guard(answer, material, task)
  }

  let {problem, text} = await attempt(prompt)
  if (problem)
    ({problem, text} = await attempt(
      `${prompt}\n\nYour first answer could not be used, because ${problem}. Write another.`
    ))
  if (problem)
    return {
      ...fallback,
      warning: `Took the page’s own words, since the writer’s second answer would not do: ${problem}`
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
