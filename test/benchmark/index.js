import {runParts} from '../data.js'

await runParts({
  topic: () => import('./topic.js'),
  summarize: () => import('./summarize.js'),
  lda: () => import('./lda.js'),
  fandl: () => import('./fandl.js'),
  limits: () => import('./limits.js')
})
