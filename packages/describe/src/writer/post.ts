import http from 'node:http'
import https from 'node:https'
import {maxAnswerSize, WriterError} from './writer.js'

/** A service's whole response. */
export interface Reply {
  status: number
  headers: http.IncomingHttpHeaders
  body: string
}

/** Post JSON, following no redirect. `fetch` would give up after 300 seconds, whatever it is told. */
export async function post(
  url: URL,
  json: object,
  apiKey: string,
  signal: AbortSignal
): Promise<Reply> {
  const headers = {
    'content-type': 'application/json',
    ...(apiKey && {authorization: `Bearer ${apiKey}`})
  }
  const response = await new Promise<http.IncomingMessage>(
    (resolve, reject) => {
      const {request} = url.protocol === 'https:' ? https : http
      request(url, {method: 'POST', headers, signal}, resolve)
        .on('error', reject)
        .end(JSON.stringify(json))
    }
  )
  const chunks: Buffer[] = []
  let size = 0

  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk)
    if ((size += chunk.length) > maxAnswerSize)
      throw new WriterError('The service’s answer has no end')
  }

  return {
    status: response.statusCode!,
    headers: response.headers,
    body: Buffer.concat(chunks).toString()
  }
}
