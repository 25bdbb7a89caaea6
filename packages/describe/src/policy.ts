import {loadSummarizer} from '#summarizer'
import {oneLine} from '@unified-topic/common'
import {findDescription} from '@unified-topic/description'
import {
  blurbOf,
  fieldOf,
  ownDescription,
  textOf,
  wantsNothing
} from '@unified-topic/page'
import {
  findTopic,
  plainText,
  renderWithin,
  type Block,
  type Prose
} from '@unified-topic/prose'
import {resolveWays, type Options, type Ways} from './options.js'
import type {Readable} from './readable.js'
import type {PageDescription} from './result.js'

/** A function from a page to the description that it gets, if any. */
export type Describe = (page: Readable) => PageDescription | undefined

type Way = (page: Readable, ways: Ways) => PageDescription | undefined

const markup = /[\n*`<]|\]\(|\{[{%]/

/** Make the function that decides every page's description: the author's, then the page's wishes, then the options. */
export function createDescribe(options: Options | null | undefined): Describe {
  const ways = resolveWays(options)
  if (ways.usual === 'summary')
    loadSummarizer().resolveSummaryOptions(ways.summary)

  return (page) => {
    const own = ownDescription(page.data)
    if (own) return byAuthor(own)
    if (wantsNothing(page.data)) return

    const wish = fieldOf(page.data, 'topic')
    if (wish === 'first' || wish === 'summary') return methods[wish](page, ways)
    const blurb = blurbOf(page.data)?.trim()
    return blurb &&
      blurb.length <= ways.sentence.maxChars &&
      !markup.test(blurb)
      ? byAuthor(oneLine(blurb))
      : methods[ways.usual](page, ways)
  }
}

const sentence: Way = (page, ways) =>
  page.search(
    unlessInHead((prose, settings, blocks) => {
      const found = findDescription(prose, settings, blocks)
      return found && {...found, origin: 'sentence'}
    }),
    ways.sentence
  )

const first: Way = (page, ways) =>
  page.search(
    unlessInHead((prose, settings, blocks) => {
      const {unresolved, ...topic} = findTopic(prose, settings, blocks) ?? {
        text: ''
      }
      // A hole would be published as it is written.
      if (unresolved) return sentence(page, ways)
      return topic.text ? {...topic, origin: 'topic', weak: false} : undefined
    }),
    ways.topic
  )

const summary: Way = (page, {summary: options, topic: reading}) =>
  unlessInHead((prose) => {
    const {resolveSummaryOptions, summaryOf, summaryText} = loadSummarizer()
    const whole = summaryText(
      summaryOf(prose, reading, resolveSummaryOptions(options).settings)
    )
    const {text} = renderWithin(plainText(whole), {...reading, keepTags: false})
    return text ? {text, origin: 'summary', weak: false} : undefined
  })(page.read(reading), reading)

const methods = {first, sentence, summary}

/** A web page has its author's description in its head. */
function unlessInHead<Given = Ways['topic']>(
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
  return {text: text.trim(), origin: 'author', weak: false}
}
