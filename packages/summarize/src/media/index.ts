import {messageOf} from '@unified-topic/core'
import {
  plainText,
  splitSentences,
  tidy,
  type Block
} from '@unified-topic/core/prose'
import pLimit from 'p-limit'
import {
  termsOf,
  toCandidate,
  type Candidate,
  type Document
} from '../document.js'
import type {SummarySettings} from '../options.js'
import type {Media} from '../types.js'
import {preview, serviceOf} from './iframely.js'
import {matchMedia, type Placed} from './match.js'
import {measure, toUrl} from './pictures.js'

/** What was fetched for a document. */
export interface Gathered {
  /** The document, with the descriptions of its links among the candidates. */
  document: Document
  match: (chosen: Candidate[]) => Map<Candidate, Media>
  warnings: string[]
}

const maxLinks = 20
const maxPictures = 50
const maxPicturesOfLink = 3
const concurrency = 8

/** Measure a document's pictures and preview its links; a failure is only a warning. */
export async function gatherMedia(
  document: Document,
  given: SummarySettings
): Promise<Gathered> {
  const {blocks, candidates, prose, words} = document
  const settings = {
    ...given,
    baseUrl: toUrl(prose.base ?? '', given.baseUrl)?.href ?? given.baseUrl
  }
  const service = serviceOf(settings)
  const limit = pLimit(concurrency)
  const descriptions = new Map<URL, Candidate>()
  const links = service ? linksIn(candidates, settings.baseUrl) : []

  const pictureJobs = picturesIn(blocks).map(
    ({blockIndex, caption, sighting}) => ({
      url: sighting.url,
      async run(): Promise<Placed | undefined> {
        const media = await measure(sighting, settings)
        return (
          media && {
            media,
            blockIndex,
            terms: termsOf(`${sighting.title} ${caption}`, words)
          }
        )
      }
    })
  )

  const linkJobs = links.map(({url, candidate: {blockIndex, written}}) => ({
    url: url.href,
    async run(): Promise<Placed | undefined> {
      const {description = '', pictures} = await preview(
        url,
        service!,
        settings
      )
      const [sentence = ''] = splitSentences(description.slice(0, 1000))
      const added = toCandidate(
        tidy({...written, ...plainText(sentence)}),
        words
      )
      if (added.wordCount > 0)
        descriptions.set(url, {...added, blockIndex, written})

      const failures: unknown[] = []

      for (const picture of pictures.slice(0, maxPicturesOfLink)) {
        const media = await measure(picture, settings).catch(
          (error: unknown) => void failures.push(error)
        )
        if (media)
          return {
            media,
            blockIndex,
            terms: termsOf(`${picture.title} ${sentence}`, words)
          }
      }

      if (failures.length > 0) throw failures[0]
      return undefined
    }
  }))

  const jobs = [...pictureJobs, ...linkJobs]
  const results = await Promise.allSettled(
    jobs.map((job) => limit(() => job.run()))
  )
  const placed: Placed[] = []
  const warnings: string[] = []

  for (const [index, result] of results.entries()) {
    if (result.status === 'rejected') {
      const warning = `Cannot use \`${jobs[index]!.url.slice(0, 200)}\`: ${messageOf(result.reason)}`
      warnings.push(
        service?.apiKey ? warning.replaceAll(service.apiKey, '…') : warning
      )
    } else if (result.value) {
      placed.push(result.value)
    }
  }

  const all = candidates.flatMap((each) => [
    each,
    ...links.flatMap(
      ({candidate, url}) => (candidate === each && descriptions.get(url)) || []
    )
  ])

  return {
    document: {...document, candidates: all},
    match: (chosen) => matchMedia(chosen, placed),
    warnings
  }
}

function picturesIn(blocks: Block[]) {
  const all = blocks.flatMap(({marks}, blockIndex) =>
    marks.flatMap(({picture, type, url}) => {
      if (type !== 'image' || !url) return []
      const next = blocks[blockIndex + 1]
      const caption = next?.role === 'caption' ? next.text : ''
      const {alt, height, width} = picture ?? {}
      return {
        blockIndex,
        caption,
        sighting: {url, title: alt || caption, embedded: true, height, width}
      }
    })
  )

  return firstOfEach(all, ({sighting}) => sighting.url).slice(0, maxPictures)
}

function linksIn(candidates: Candidate[], baseUrl: string | undefined) {
  const all = candidates.flatMap((candidate) =>
    candidate.written.marks.flatMap(({type, url: value}) => {
      const url =
        type === 'link' &&
        value &&
        !value.startsWith('#') &&
        toUrl(value, baseUrl)
      return url && /^https?:$/.test(url.protocol) ? {url, candidate} : []
    })
  )

  return firstOfEach(all, ({url}) => url.href).slice(0, maxLinks)
}

function firstOfEach<Item>(
  items: Item[],
  keyOf: (item: Item) => string
): Item[] {
  const seen = new Set<string>()
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)))
}
