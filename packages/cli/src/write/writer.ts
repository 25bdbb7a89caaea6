import {countFrom} from '@unified-topic/core'
import {
  chatWriter,
  commandWriter,
  type Writer
} from '@unified-topic/describe/writer'
import {requestFor, type Request} from '@unified-topic/describe/writer/request'
import type {Target} from '@unified-topic/site/write/targets'
import {optionsFrom} from '../input/settings.js'
import {asUsage, UsageError, type Values} from '../flags.js'

/** A writer, with the way to end what it has under way. */
export interface Asked {
  writer: Writer
  stop: AbortController
}

/** Make the writer that the flags name. */
export function writerFrom({
  concurrency,
  model,
  timeout: seconds,
  writer: baseUrl,
  writerCommand
}: Values): Asked {
  asUsage(() => countFrom(1)(concurrency ?? 1, 'concurrency'))
  const stop = new AbortController()
  const options = {
    signal: stop.signal,
    timeout: seconds === undefined ? undefined : 1000 * Number(seconds)
  }
  if (baseUrl !== undefined && writerCommand !== undefined)
    throw new UsageError(
      'Unexpected `--writer-command` beside `--writer`, expected one of them'
    )
  if ((baseUrl === undefined) !== (model === undefined))
    throw new UsageError('Expected `--writer` and `--model` together')

  const writer = asUsage(
    () =>
      baseUrl === undefined
        ? commandWriter(String(writerCommand), options)
        : chatWriter({
            ...options,
            baseUrl: String(baseUrl),
            model: String(model),
            apiKey: process.env.TOPIC_API_KEY
          }),
    {baseUrl: 'writer', command: 'writerCommand'}
  )

  // A command runs in a group of its own, which no signal to this process reaches.
  process.once('exit', () => stop.abort())
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'])
    process.once(signal, () => {
      stop.abort()
      process.kill(process.pid, signal)
    })
  return {writer, stop}
}

/** Make the function that prepares the request for a page; a site is named by its home page. */
export function requestsAmong(
  targets: Target[],
  values: Values
): (target: Target) => Request {
  const homes = targets.filter(
    ({inSite, page}) => inSite.isHome && !page.status
  )

  return ({inSite, page, record}) =>
    requestFor(inSite.text, page.status, optionsFrom(values), {
      path: inSite.path,
      site: homes.find((home) => home.record === record)?.inSite.title
    })
}
