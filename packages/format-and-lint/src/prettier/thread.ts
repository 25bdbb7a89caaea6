import {once} from 'node:events'
import {MessageChannel, Worker} from 'node:worker_threads'
import type {Options} from 'prettier'
import {pretty, type Outcome, type Pretty} from './pretty.js'

/** For fewer files, starting a thread costs more than it saves. */
const leastFiles = 20

/** Run prettier in a thread of its own where that pays, so that it works while ESLint does. */
export function startPrettier(
  fileCount: number,
  config: Options
): {pretty: Pretty; stop(): unknown} {
  // Plugins may be objects with functions, which cannot be sent to a thread.
  if (fileCount < leastFiles || config.plugins)
    return {pretty, stop: () => undefined}

  const worker = new Worker(new URL('worker.js', import.meta.url), {
    execArgv: []
  })
  const crash = once(worker, 'error').then(([error]) =>
    Promise.reject(error as Error)
  )

  return {
    async pretty(...job) {
      const {port1, port2} = new MessageChannel()
      worker.postMessage({job, port: port2}, [port2])
      const reply = Promise.race([once(port1, 'message'), crash])
      const [outcome] = (await reply.finally(() => port1.close())) as [Outcome]
      return outcome
    },
    stop: () => worker.terminate()
  }
}
