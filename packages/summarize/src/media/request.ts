import dns from 'node:dns'
import http, {type IncomingMessage} from 'node:http'
import https from 'node:https'
import type {LookupFunction} from 'node:net'
import {pipeline, type Readable} from 'node:stream'
import {setTimeout} from 'node:timers/promises'
import zlib from 'node:zlib'
import {isPublicAddress, objectionTo, privateAddress} from './address.js'

/** The bounds of a request. */
export interface Bounds {
  allowPrivateAddresses: boolean
  /** Milliseconds for all of it, redirects included. */
  timeout: number
  maxBytes: number
  /** Whether the caller, and no document, gave the first URL. */
  trusted?: boolean
  /** Tell whether the bytes so far are all that is needed. */
  isEnough?(body: Buffer): unknown
  /** Tell whether a body says what the status 429 does. */
  isBusy?(body: Buffer): boolean
}

const maxRedirects = 5
const maxRetries = 3

/** The status of a server that asks for patience. */
export const tooMany = 429

const decompressors = new Map([
  ['br', zlib.createBrotliDecompress],
  ['deflate', zlib.createUnzip],
  ['gzip', zlib.createUnzip],
  ['x-gzip', zlib.createUnzip]
] as Array<[string, () => NodeJS.ReadWriteStream]>)

/** Get the status and the start of the body at a URL. */
export async function request(
  first: URL,
  bounds: Bounds
): Promise<{status: number; body: Buffer}> {
  const signal = AbortSignal.timeout(Math.ceil(bounds.timeout))

  const deadline = performance.now() + bounds.timeout
  let retries = 0

  try {
    for (let url = first, hops = 0; hops <= maxRedirects;) {
      const allowPrivate =
        bounds.allowPrivateAddresses ||
        Boolean(bounds.trusted && url.origin === first.origin)
      const response = await open(url, allowPrivate, signal)
      const {statusCode: status = 0, headers} = response

      if (status < 300 || status >= 400 || !headers.location) {
        const body = await read(response, bounds)
        const delay =
          status === tooMany || bounds.isBusy?.(body)
            ? delayOf(headers['retry-after'])
            : NaN
        if (!(performance.now() + delay < deadline) || retries++ >= maxRetries)
          return {status, body}
        await setTimeout(delay, undefined, {signal})
        continue
      }

      response.destroy()
      hops++
      // Node reads a header as Latin-1, where servers write UTF-8.
      url = new URL(
        headers.location.replaceAll(
          /[\x80-\xFF]/g,
          (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`
        ),
        url
      )
    }
  } catch (error) {
    throw signal.aborted
      ? new Error(`no answer in ${bounds.timeout} ms`, {cause: error})
      : error
  }

  throw new Error('too many redirects')
}

/** `Retry-After` is seconds or a date; with neither, there is no time to try again at. */
function delayOf(retryAfter = ''): number {
  return /^\d+$/.test(retryAfter)
    ? 1000 * Number(retryAfter)
    : Math.max(0, Date.parse(retryAfter) - Date.now())
}

function open(
  url: URL,
  allowPrivate: boolean,
  signal: AbortSignal
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const objection = objectionTo(url, allowPrivate)
    if (objection) throw new Error(objection)

    // With no agent there is no pooled socket that an earlier, laxer request opened.
    const options = {
      agent: false,
      signal,
      headers: {'accept-encoding': 'gzip, br', 'user-agent': 'unified-topic'},
      ...(!allowPrivate && {lookup})
    }
    ;(url.protocol === 'https:' ? https : http)
      .get(url, options, resolve)
      .on('error', reject)
  })
}

/** The addresses that are checked are the ones connected to, so a name cannot change in between. */
const lookup: LookupFunction = (hostname, options, callback) => {
  dns.lookup(hostname, {...options, all: true}, (error, addresses) => {
    if (error) return callback(error, '')
    if (!addresses.every(({address}) => isPublicAddress(address)))
      return callback(new Error(privateAddress), '')
    if (options.all) callback(null, addresses)
    else callback(null, addresses[0]!.address, addresses[0]!.family)
  })
}

async function read(
  response: IncomingMessage,
  bounds: Bounds
): Promise<Buffer> {
  let body = Buffer.alloc(0)

  const decompressor = decompressors.get(
    response.headers['content-encoding']?.toLowerCase() ?? ''
  )
  // An error on either side ends the loop below; the limit counts bytes as they come out.
  const stream = decompressor
    ? (pipeline(
        response,
        decompressor(),
        () => undefined
      ) as unknown as Readable)
    : response

  for await (const chunk of stream) {
    body = Buffer.concat([body, chunk as Buffer])
    if (body.length >= bounds.maxBytes || bounds.isEnough?.(body)) break
  }

  return body.subarray(0, bounds.maxBytes)
}
