import dns from 'node:dns'
import http, {type IncomingMessage} from 'node:http'
import https from 'node:https'
import type {LookupFunction} from 'node:net'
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
}

const maxRedirects = 5

/** Get the status and the start of the body at a URL. */
export async function request(
  first: URL,
  bounds: Bounds
): Promise<{status: number; body: Buffer}> {
  const signal = AbortSignal.timeout(Math.ceil(bounds.timeout))

  try {
    for (let url = first, hops = 0; hops <= maxRedirects; hops++) {
      const allowPrivate =
        bounds.allowPrivateAddresses ||
        Boolean(bounds.trusted && url.origin === first.origin)
      const response = await open(url, allowPrivate, signal)
      const {statusCode: status = 0, headers} = response

      if (status < 300 || status >= 400 || !headers.location) {
        return {status, body: await read(response, bounds)}
      }

      response.destroy()
      url = new URL(headers.location, url)
    }
  } catch (error) {
    throw signal.aborted
      ? new Error(`no answer in ${bounds.timeout} ms`, {cause: error})
      : error
  }

  throw new Error('too many redirects')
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
      headers: {'user-agent': 'unified-topic'},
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

  for await (const chunk of response) {
    body = Buffer.concat([body, chunk as Buffer])
    if (body.length >= bounds.maxBytes || bounds.isEnough?.(body)) break
  }

  return body.subarray(0, bounds.maxBytes)
}
