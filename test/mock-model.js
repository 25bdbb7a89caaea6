import {execFile} from 'node:child_process'
import http from 'node:http'
import {text} from 'node:stream/consumers'
import {onTestFinished} from 'vitest'
import {root} from './run.js'

export const completion = (content, more) => ({
  choices: [{message: {content}, ...more}]
})

/** Serve a model on loopback; `reply` gives an answer, a `[status, body, headers]`, or nothing if it has used the response itself. */
export async function mockModel(reply) {
  const requests = []
  const server = http.createServer(async (request, response) => {
    const body = JSON.parse(await text(request))
    const prompt = body.messages.at(-1).content
    const given = await reply({
      prompt,
      response,
      count: requests.push({
        body,
        headers: request.headers,
        prompt,
        url: request.url
      })
    })
    if (given === undefined) return
    const [status, json, headers] =
      typeof given === 'string' ? [200, completion(given)] : given
    response.writeHead(status, headers).end(JSON.stringify(json))
  })

  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close().closeAllConnections())
  return {baseUrl: `http://127.0.0.1:${server.address().port}/v1`, requests}
}

/** Run the built `topic` command, and let a server in this process answer it meanwhile. */
export function topicBeside(args, options) {
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [`${root}/dist/cli/bin/topic.js`, ...args],
      options,
      (error, stdout, stderr) =>
        resolve({status: error?.code ?? 0, stdout, stderr})
    )
  )
}
