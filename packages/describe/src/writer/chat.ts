import {setTimeout as sleep} from 'node:timers/promises'
import {aString, messageOf, ofType, oneLine, resolve} from '@unified-topic/core'
import {post} from './post.js'
import {answerIn, type Failure} from './reply.js'
import {
  aTimeout,
  defaultTimeout,
  TooLongError,
  WriterError,
  type Limits,
  type Writer
} from './writer.js'

/** The options of `chatWriter`. */
export interface ChatOptions extends Limits {
  /** The address before `/chat/completions`, such as `http://localhost:11434/v1`. */
  baseUrl: string
  model: string
  /** The key, which local servers do not need (default: none). */
  apiKey?: string | null | undefined
}

const maxRetries = 3
const firstBackoff = 500

/** This ends a model that runs on, and leaves one that reasons its room. */
const maxTokens = 4000

/** A service that asks for a longer pause is better tried another time. */
const longestWait = 90_000

const anAddress = ofType(
  'an address that begins with `http://` or `https://`',
  (value) =>
    typeof value === 'string' &&
    /^https?:\/\//i.test(value) &&
    URL.canParse(value)
)

/** Make a writer that asks a service with OpenAI's protocol for chats. */
export function chatWriter(options: ChatOptions): Writer {
  const {baseUrl, model, signal} = options ?? {}
  if (/^\w+:\/\/[^/]*@/.test(baseUrl))
    throw new TypeError(
      'Unexpected password for `baseUrl`, expected the key to be given apart'
    )
  anAddress(baseUrl, 'baseUrl')
  ofType(
    'the name of a model',
    (value) => typeof value === 'string' && value !== ''
  )(model, 'model')
  const {apiKey: given, timeout} = resolve(
    options,
    {apiKey: '', timeout: defaultTimeout},
    {apiKey: aString, timeout: aTimeout}
  )
  const apiKey = given.trim()
  if (/[^!-~]/.test(apiKey))
    throw new TypeError('Unexpected space or special character in the key')

  const url = new URL(baseUrl)
  url.pathname = url.pathname.replace(
    /(?:\/chat\/completions)?\/*$/,
    '/chat/completions'
  )
  const withoutKey = (text: string) =>
    apiKey ? text.replaceAll(apiKey, '[key]') : text

  let fields: Record<string, number> = {temperature: 0, max_tokens: maxTokens}

  async function request(
    prompt: string,
    more: object
  ): Promise<Failure | string> {
    // A timer of our own, since that of `AbortSignal.timeout` may be collected while a body stalls.
    const late = new AbortController()
    const timer = setTimeout(() => late.abort(), timeout)

    try {
      const json = {model, messages: [{role: 'user', content: prompt}], ...more}
      return answerIn(
        await post(
          url,
          json,
          apiKey,
          signal ? AbortSignal.any([signal, late.signal]) : late.signal
        )
      )
    } catch (error) {
      signal?.throwIfAborted()
      if (late.signal.aborted)
        return {message: `No whole answer within ${timeout / 1000} s`}
      if (error instanceof WriterError) return {message: error.message}
      const cause = error as NodeJS.ErrnoException
      return {
        message: `Cannot reach ${url.origin}: ${cause.code ?? messageOf(cause)}`,
        isFatal: /^(?:ECONNREFUSED|ENOTFOUND)$/.test(cause.code ?? ''),
        wait: 'backoff'
      }
    } finally {
      clearTimeout(timer)
    }
  }

  function errorOf({cause, isFatal, message}: Failure): WriterError {
    const lacksVersion = cause === 'path' && !/\/v\d/.test(url.pathname)
    const text =
      oneLine(withoutKey(message)).slice(0, 500) +
      (lacksVersion ? ' (the address may lack `/v1` at its end)' : '')
    return cause === 'context'
      ? new TooLongError(text)
      : new WriterError(text, isFatal)
  }

  return async (prompt) => {
    const deadline = Date.now() + timeout

    for (let retry = 0; ;) {
      const sent = fields
      const result = await request(prompt, sent)
      // Local servers take any word for a key, and an answer may well have that word.
      if (typeof result === 'string')
        return /\d|.{16}/.test(apiKey) ? withoutKey(result) : result

      if (result.refused && result.refused in sent) {
        const {[result.refused]: value, ...rest} = sent
        fields =
          result.refused === 'max_tokens' &&
          result.message.includes('max_completion_tokens')
            ? {...rest, max_completion_tokens: value!}
            : rest
        continue
      }

      const isLoading = result.cause === 'loading' && Date.now() < deadline
      const wait = isLoading
        ? firstBackoff
        : result.wait === 'backoff'
          ? firstBackoff * 2 ** retry
          : result.wait
      if (
        wait === undefined ||
        wait > longestWait ||
        result.cause === 'context' ||
        (!isLoading && retry++ === maxRetries)
      )
        throw errorOf(result)
      await sleep(wait, undefined, signal ? {signal} : {})
    }
  }
}
