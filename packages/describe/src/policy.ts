import {loadSummarizer} from '#summarizer'
import {validInXml} from '@unified-topic/core'
import {
  findDescription,
  type Boilerplate
} from '@unified-topic/core/description'
import {
  ownDescription,
  textOf,
  wantsNothing,
  wishOf
} from '@unified-topic/core/page'
import {
  findTopic,
  plainText,
  renderWithin,
  type Block,
  type Prose
} from '@unified-topic/core/prose'
import {resolvePolicy, type Options, type Policy} from './options.js'
import type {Readable} from './readable.js'
import {descriptionOf, type PageDescription} from './result.js'

/** A function from a page to the description that it gets, if any; one that is not sure enough has no text. */
export type Describe = (
  page: Readable,
  boilerplate?: Boilerplate
) => PageDescription | undefined

type Method = (page: Readable, policy: Policy) => PageDescription | undefined

/** Make the function that decides every page's description: the author's, then the page's wishes, then the options. */
export function createDescribe(options: Options | null | undefined): Describe {
  const policy = resolvePolicy(options)
  if (policy.usual === 'summary')
    loadSummarizer().resolveSummaryOptions(policy.summary)

  return (page, boilerplate) => {
    const found = decide(page, {
      ...policy,
      sentence: {...policy.sentence, boilerplate}
    })
    return found &&
      found.confidence < (policy.sentence.minConfidence ?? 0) &&
      !ownDescription(page.data)
      ? {...found, text: ''}
      : found
  }
}

function decide(page: Readable, policy: Policy): PageDescription | undefined {
  const wish = wishOf(page.data, page.source, policy.sentence.maxChars)
  if (typeof wish === 'object')
    return page.written
      ? descriptionOf(wish.own, page.written)
      : byAuthor(wish.own)
  return wish === 'none'
    ? undefined
    : methods[wish ?? policy.usual](page, policy)
}

const sentence: Method = (page, policy) =>
  page.search(
    unlessInHead((prose, settings, blocks) => {
      const found = findDescription(prose, settings, blocks)
      return found && {text: found.text, origin: 'sentence', ...found.details}
    }),
    policy.sentence
  )

const first: Method = (page, policy) =>
  page.search(
    unlessInHead((prose, settings, blocks) => {
      const {unresolved, ...topic} = findTopic(prose, settings, blocks) ?? {
        text: ''
      }
      // A hole would be published as it is written.
      if (unresolved) return sentence(page, policy)
      if (!topic.text) return
      const confidence =
        page.search(findDescription, policy.sentence)?.ofFirst ?? 0
      return {
        ...descriptionOf(topic.text, {origin: 'topic', confidence}),
        ...topic
      }
    }),
    policy.topic
  )

const summary: Method = (page, policy) => {
  const prose = page.read(policy.topic)
  return unlessInHead(() => summarized(page, prose, policy))(
    prose,
    policy.topic
  )
}

/** Get the summary of a page that lets its text be taken, whether or not it has a description. */
export function summaryOf(
  page: Readable,
  options: Options
): PageDescription | undefined {
  const policy = resolvePolicy(options)
  return wantsNothing(page.data)
    ? undefined
    : summarized(page, page.read(policy.topic), policy)
}

function summarized(
  page: Readable,
  prose: Prose,
  policy: Policy
): PageDescription | undefined {
  const summarizer = loadSummarizer()
  const whole = summarizer.summaryText(
    summarizer.summaryOf(
      prose,
      policy.topic,
      summarizer.resolveSummaryOptions(policy.summary).settings
    )
  )
  const {text} = renderWithin(plainText(whole), {
    ...policy.topic,
    keepTags: false
  })
  const confidence =
    page.search(findDescription, policy.sentence)?.details.confidence ?? 0
  return text ? descriptionOf(text, {origin: 'summary', confidence}) : undefined
}

const methods = {first, sentence, summary}

/** A web page has its author's description in its head. */
function unlessInHead<Given = Policy['topic']>(
  find: (
    prose: Prose,
    settings: Given,
    blocks?: Iterable<Block>
  ) => PageDescription | undefined
): typeof find {
  return (prose, ...rest) => {
    const own = textOf(prose.head?.get('description'))
    return own ? byAuthor(own) : find(prose, ...rest)
  }
}

function byAuthor(text: string): PageDescription {
  return descriptionOf(validInXml(text).trim(), {
    origin: 'author',
    confidence: 1
  })
}
