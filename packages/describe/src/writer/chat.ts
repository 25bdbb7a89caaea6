import {setTimeout as sleep} from 'node:timers/promises'
import {
  aString,
  isRecord,
  messageOf,
  ofType,
  oneLine,
  resolve
} from '@unified-topic/core'
import {
  aTimeout,
  defaultTimeout,
  maxAnswerSize,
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

/** What went wrong with one request, and after how many milliseconds to try again, if at all. */
interface Failure {
  message: string
  isFatal?: boolean
  wait?: number | 'backoff' | undefined
}

const maxRetries = 3
const firstBackoff = 500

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
  // The error of `fetch` would quote it.
  if (/[^!-~]/.test(apiKey))
    throw new TypeError('Unexpected space or special character in the key')

  const url = new URL(baseUrl)
  url.pathname = url.pathname.replace(
    /(?:\/chat\/completions)?\/*$/,
    '/chat/completions'
  )
  const withoutKey = (text: string) =>
    apiKey ? text.replaceAll(apiKey, '[key]') : text

  async function request(prompt: string): Promise<Failure | string> {
    // A timer of our own, since that of `AbortSignal.timeout` may be collected while a body stalls.
    const late = new AbortController()
    const timer = setTimeout(() => late.abort(), timeout)

    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          ...(apiKey && {authorization: `Bearer ${apiKey}`})
        },
        // Some models refuse any other field.
        body: JSON.stringify({
          model,
          messages: [{role: 'user', content: prompt}]
        }),
        redirect: 'manual',
        signal: signal ? AbortSignal.any([signal, late.signal]) : late.signal
      })
      return answerIn(response, await bodyOf(response))
    } catch (error) {
      signal?.throwIfAborted()
      if (late.signal.aborted)
        return {message: `No whole answer within ${timeout / 1000} s`}
      if (error instanceof WriterError) return error
      const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException
      return {
        message: `Cannot reach ${url.origin}: ${cause.code ?? messageOf(cause)}`,
        isFatal: /^(?:ECONNREFUSED|ENOTFOUND)$/.test(cause.code ?? ''),
        wait: 'backoff'
      }
    } finally {
      clearTimeout(timer)
    }
  }

  return async (prompt) => {
    for (let retry = 0; ; retry++) {
      const result = await request(prompt)
      if (typeof result === 'string') return withoutKey(result)

      const wait =
        result.wait === 'backoff' ? firstBackoff * 2 ** retry : result.wait
      if (wait === undefined || wait > longestWait || retry === maxRetries)
        throw new WriterError(
          oneLine(withoutKey(result.message)).slice(0, 500),
          result.isFatal
        )
      await sleep(wait, undefined, signal ? {signal} : {})
    }
  }
}

async function bodyOf({body}: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let size = 0

  for await (const chunk of body ?? []) {
    chunks.push(chunk)
    if ((size += chunk.length) > maxAnswerSize)
      throw new WriterError('The service’s answer has no end')
  }

  return Buffer.concat(chunks).toString()
}

function answerIn(
  {headers, ok, status}: Response,
  body: string
): Failure | string {
  if (status >= 300 && status < 400)
    return {
      message: `The service redirects to ${headers.get('location')}, which is not followed: give that address if you trust it`,
      isFatal: true
    }

  const json = recordIn(body)
  const [choice] = [json?.choices].flat().filter(isRecord)
  const error = json?.error ?? choice?.error
  if (!ok || error)
    return failureOf(error ?? json?.message ?? body, status, headers)
  if (!isRecord(choice?.message))
    return {message: `The service’s answer is no chat completion: ${body}`}

  // What was refused or cut short is no answer, and the guard asks again.
  const {content, refusal} = choice.message
  if (
    refusal ||
    /^(?:length|content_filter)$/.test(String(choice.finish_reason))
  )
    return ''
  return [content]
    .flat()
    .map((part) =>
      isRecord(part) && (part.type ?? 'text') === 'text' ? part.text : part
    )
    .filter((part) => typeof part === 'string')
    .join('')
}

function failureOf(
  error: unknown,
  httpStatus: number,
  headers: Headers
): Failure {
  const {code, message, type} = isRecord(error)
    ? error
    : {code: undefined, message: error, type: undefined}
  // Some services report an error inside a success.
  const status = httpStatus === 200 ? Number(code) || httpStatus : httpStatus
  const said = typeof message === 'string' ? message : JSON.stringify(error)
  const isFatal =
    [401, 402, 404].includes(status) ||
    (status === 403 && !/moderat|flagged/i.test(said)) ||
    /insufficient_quota|invalid_api_key|model_not_found|authentication/.test(
      `${String(code)} ${String(type)}`
    ) ||
    (status < 408 &&
      /api[ _]key|credit|insufficient_quota|(?:invalid|unknown|not a valid) model|model.* (?:not found|does not exist)/i.test(
        said
      ))
  const passes = !isFatal && ([408, 409, 429].includes(status) || status >= 500)

  return {
    message: `The service answered ${status}: ${said}`,
    isFatal,
    wait: passes ? waitIn(headers) : undefined
  }
}

function waitIn(headers: Headers): Failure['wait'] {
  const after = headers.get('retry-after') ?? ''
  const wait = [
    Number.parseFloat(headers.get('retry-after-ms') ?? ''),
    /^[\d.]+$/.test(after)
      ? 1000 * Number(after)
      : Date.parse(after) - Date.now()
  ].find(Number.isFinite)
  return wait === undefined ? 'backoff' : Math.max(0, wait)
}

function recordIn(body: string): Record<string, unknown> | undefined {
  try {
    return [JSON.parse(body) as unknown].flat().find(isRecord)
  } catch {
    return undefined
  }
}
