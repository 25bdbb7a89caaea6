import {runParts} from '../data.js'

await runParts({
  sentences: () => import('./sentences.js'),
  topics: () => import('./topics.js'),
  migration: () => import('./migration.js')
})
