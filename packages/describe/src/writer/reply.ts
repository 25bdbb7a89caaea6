import {isRecord} from '@unified-topic/core'
import type {Reply} from './post.js'

/** What went wrong with one request, and after how many milliseconds to try again, if at all. */
export interface Failure {
  message: string
  isFatal?: boolean
  wait?: number | 'backoff' | undefined
  /** Set where the prompt is too long, the model is not ready, or the address is not that of chats. */
  cause?: 'context' | 'loading' | 'path' | undefined
  /** The field of the request that the service does not take. */
  refused?: string | undefined
}

const causes = Object.entries({
  context:
    /context[ _](?:size|length|window)|maximum context|prompt is too long|too many (?:input )?tokens/i,
  loading: /loading model|model is (?:currently |still )?loading/i,
  path: /unexpected endpoint|^(?:404 )?(?:page |file )?not found|<html/i
}) as Array<[Failure['cause'], RegExp]>

/** Get the answer in a service's reply, or what went wrong. */
export function answerIn({body, headers, status}: Reply): Failure | string {
  if (status >= 300 && status < 400)
    return {
      message: `The service redirects to ${headers.location}, which is not followed: give that address if you trust it`,
      isFatal: true
    }

  const json = recordIn(body)
  const [choice] = [json?.choices].flat().filter(isRecord)
  const error = json?.error ?? choice?.error
  if (status >= 300 || error)
    return failureOf(
      error ?? json?.message ?? body,
      status,
      waitIn(headers, body)
    )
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
  wait: Failure['wait']
): Failure {
  const {code, message, param, type} = isRecord(error)
    ? error
    : {code: undefined, message: error, param: undefined, type: undefined}
  // Some services report an error inside a success.
  const status = httpStatus === 200 ? Number(code) || httpStatus : httpStatus
  const said = typeof message === 'string' ? message : JSON.stringify(error)
  const cause = causes.find(([, pattern]) =>
    pattern.test(`${said} ${String(type)} ${String(code)}`)
  )?.[0]
  const isFatal =
    (cause === 'path' && status < 500) ||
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
    wait: passes ? wait : undefined,
    cause:
      cause ?? (status === 404 && !/model/i.test(said) ? 'path' : undefined),
    refused:
      status === 400 || status === 422
        ? /\b(?:max_completion_tokens|max_tokens|temperature)\b/.exec(
            `${String(param)} ${said}`
          )?.[0]
        : undefined
  }
}

function waitIn(headers: Reply['headers'], body: string): Failure['wait'] {
  const after = headers['retry-after'] ?? ''
  const wait = [
    Number.parseFloat(String(headers['retry-after-ms'])),
    /^[\d.]+$/.test(after)
      ? 1000 * Number(after)
      : Date.parse(after) - Date.now(),
    1000 *
      Number(
        /(?:"retryDelay": ?"|(?:try again|retry) in )([\d.]+) ?s/i.exec(
          body
        )?.[1]
      )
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
