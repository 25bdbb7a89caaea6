import os from 'node:os'
import {runParts} from '../data.js'

console.log(
  `Node ${process.version}, ${os.cpus().length} × ${os.cpus()[0].model}`
)

await runParts({
  topic: () => import('./topic.js'),
  limits: () => import('./limits.js')
})
