import os from 'node:os'
import {runParts} from '../data.js'

console.log(
  `Node ${process.version}, ${os.cpus().length} × ${os.cpus()[0].model}`
)

await runParts({
  topic: () => import('./topic.js'),
  summarize: () => import('./summarize.js'),
  lda: () => import('./lda.js'),
  fandl: () => import('./fandl.js'),
  limits: () => import('./limits.js')
})
