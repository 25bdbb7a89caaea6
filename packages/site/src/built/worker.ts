import {workerData} from 'node:worker_threads'
import {readerOf} from './files.js'
import type {Job} from './threads.js'

const {files, folder, port, settings, taken} = workerData as Job
const read = readerOf(folder, settings)

for (let file; (file = files[Atomics.add(taken, 0, 1)]);)
  port.postMessage([file, await read(file).catch(() => undefined)])
