import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort
} from 'node:worker_threads'
import {readerOf, type Reader} from './files.js'
import type {BuiltSettings, Reading} from './read.js'

/** What a worker is given. It takes the next file by counting `taken` up, and posts `[file, answer]` to `port`. */
export interface Job {
  folder: string
  files: string[]
  settings: BuiltSettings
  taken: Int32Array
  port: MessagePort
}

/** A thread compiles all its code anew, which pays off only for this many bytes. */
const bytesPerThread = 8 * 2 ** 20

/** More would outrun the main thread, and each takes memory. */
const mostWorkers = 3

/** Larger pages are left to the main thread, so that no two are in memory at once. */
const largestShared = 2 * 2 ** 20

/**
 * Make a reader for some files, which are to be asked for in order, and start the threads that read ahead of it.
 *
 * It never waits: what no worker has answered, it reads itself. So a worker may fail in any way.
 */
export function sharedReader(
  folder: string,
  all: string[],
  settings: BuiltSettings
): {read: Reader; stop: () => Promise<unknown>} {
  const read = readerOf(folder, settings)
  const sizes = all.map((file) => sizeOf(path.join(folder, file)))
  const files = all.filter((_, index) => sizes[index]! <= largestShared)
  const total = sizes.reduce((sum, size) => sum + size, 0)
  const count = Math.min(
    mostWorkers,
    os.availableParallelism() - 1,
    Math.floor(total / bytesPerThread)
  )
  const taken = new Int32Array(new SharedArrayBuffer(4))
  const workers = Array.from({length: count}).flatMap(() =>
    start({files, folder, settings, taken})
  )
  const shared = new Set(workers.length > 0 ? files : [])
  const ahead = new Map<string, Reading | string | undefined>()

  async function readShared(file: string): Promise<Reading | string> {
    while (shared.has(file)) {
      for (const {port} of workers)
        for (let got; (got = receiveMessageOnPort(port));)
          ahead.set(...(got.message as [string, Reading | string | undefined]))
      const next = ahead.has(file) ? undefined : files[Atomics.add(taken, 0, 1)]
      if (next === undefined) break
      // An error is met again when its file's turn comes.
      ahead.set(next, await read(next).catch(() => undefined))
    }

    const answer = ahead.get(file)
    ahead.delete(file)
    return answer ?? read(file)
  }

  return {
    read: readShared,
    stop: () => Promise.all(workers.map(({worker}) => worker.terminate()))
  }
}

function start(
  job: Omit<Job, 'port'>
): Array<{worker: Worker; port: MessagePort}> {
  const {port1: port, port2} = new MessageChannel()

  try {
    const worker = new Worker(new URL('worker.js', import.meta.url), {
      execArgv: [],
      workerData: {...job, port: port2} satisfies Job,
      transferList: [port2]
    })
    return [{worker: worker.on('error', () => undefined), port}]
  } catch {
    // Options that hold a function cannot cross to a thread.
    return []
  }
}

function sizeOf(file: string): number {
  try {
    return fs.statSync(file).size
  } catch {
    return 0
  }
}
