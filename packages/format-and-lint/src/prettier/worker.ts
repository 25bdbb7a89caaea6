import {parentPort, type MessagePort} from 'node:worker_threads'
import {pretty, type Pretty} from './pretty.js'

parentPort!.on(
  'message',
  ({job, port}: {job: Parameters<Pretty>; port: MessagePort}) => {
    void pretty(...job).then((outcome) => port.postMessage(outcome))
  }
)
