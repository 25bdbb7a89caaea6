import {isRecord} from '@unified-topic/core'
import type {SummarySettings} from '../options.js'
import {objectionTo} from './address.js'
import {toUrl, type Sighting} from './pictures.js'
import {request, tooMany} from './request.js'

/** An Iframely service. */
export interface Service {
  baseUrl: string
  apiKey: string | undefined
}

/** What a link leads to. */
export interface Preview {
  description: string | undefined
  /** Its pictures, the main one first. */
  pictures: Sighting[]
}

const cloud = 'https://iframe.ly/api'
const maxBytes = 1024 * 1024

const reasons: Record<number, string> = {
  400: 'a bad URL',
  401: 'a private page',
  403: 'a private page or a bad key',
  404: 'not found',
  408: 'the page timed out',
  410: 'gone',
  415: 'an unsupported type',
  417: 'the page failed',
  418: 'the page timed out',
  429: 'too many requests'
}

/** Any 4xx but 429 is an answer, so it is not asked for again for this many milliseconds. */
const refusalLifetime = 10 * 60 * 1000
const maxRefusals = 1000
const refusals = new Map<string, {status: number; until: number}>()

/** Find the service that the options or the environment name, if any. */
export function serviceOf({iframely}: SummarySettings): Service | undefined {
  if (iframely === false) return
  const given = typeof iframely === 'object' ? iframely : {}
  const baseUrl = given.baseUrl || process.env.IFRAMELY_BASE_URL
  const apiKey =
    given.apiKey || given.api_key || process.env.IFRAMELY_API_KEY || undefined
  return baseUrl || apiKey ? {baseUrl: baseUrl || cloud, apiKey} : undefined
}

/** Ask for the preview of a link. */
export async function preview(
  link: URL,
  service: Service,
  settings: SummarySettings
): Promise<Preview> {
  // A self-hosted service would fetch a private address for us.
  const objection = objectionTo(link, settings.allowPrivateAddresses)
  if (objection) throw new Error(objection)

  const url = new URL(`${service.baseUrl.replace(/\/+$/, '')}/iframely`)
  url.searchParams.set('url', link.href)
  if (service.apiKey) url.searchParams.set('api_key', service.apiKey)

  const known = refusals.get(url.href)
  if (known && known.until > Date.now()) throw failure(known.status)

  const response = await request(url, {
    ...settings,
    maxBytes,
    trusted: true,
    isBusy: (body) => statusOf(200, parse(body)) === tooMany
  })
  const reply = parse(response.body)
  const status = statusOf(response.status, reply)

  if (status >= 400 && status < 500 && status !== tooMany) {
    if (refusals.size >= maxRefusals) refusals.clear()
    refusals.set(url.href, {status, until: Date.now() + refusalLifetime})
  }

  if (status !== 200) throw failure(status)
  if (!reply)
    throw new Error('Iframely’s reply is not a JSON object of at most 1 MB')

  const {description, title} = isRecord(reply.meta) ? reply.meta : {}
  return {
    description: stringOr(description),
    pictures: picturesIn(reply.links, stringOr(title) ?? '', link)
  }
}

/** The cloud reports errors inside a 200. */
function statusOf(
  status: number,
  reply: Record<string, unknown> | undefined
): number {
  return status === 200 && reply?.error ? Number(reply.status) || 500 : status
}

/** The service's own words are left out, since they may echo the key. */
function failure(status: number): Error {
  return new Error(
    `Iframely answered ${status} (${reasons[status] ?? 'a fault of the service'})`
  )
}

/** Links come as a flat array, or by rel with an array or a lone link for each. */
function picturesIn(links: unknown, title: string, page: URL): Sighting[] {
  const groups: Array<[string, unknown]> = isRecord(links)
    ? Object.entries(links)
    : [['', links]]
  const all = groups.flatMap(([rel, group]) =>
    [group]
      .flat()
      .filter(isRecord)
      .map((link) => ({link, rels: [rel, link.rel].flat()}))
  )

  return ['image', 'thumbnail'].flatMap((rel) =>
    all.flatMap(({link, rels}) => {
      const url =
        typeof link.href === 'string' &&
        toUrl(link.href, link.href.startsWith('//') ? undefined : page.href)
      if (!url || !rels.includes(rel)) return []
      const {height, width} = isRecord(link.media) ? link.media : {}
      const format = stringOr(link.type)

      return {
        url: url.href,
        title,
        embedded: false,
        width: Number(width) || undefined,
        height: Number(height) || undefined,
        format: format?.includes('/') ? format : undefined
      }
    })
  )
}

function parse(body: Buffer): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(String(body))
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}

function stringOr(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}
