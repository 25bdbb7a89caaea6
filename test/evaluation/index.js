import {runParts} from '../data.js'

await runParts({
  sentences: () => import('./sentences.js'),
  topics: () => import('./topics.js'),
  dialects: () => import('./dialects.js'),
  descriptions: () => import('./descriptions.js'),
  writer: () => import('./writer.js'),
  excerpts: () => import('./excerpts.js'),
  guard: () => import('./guard.js'),
  sites: () => import('./sites.js'),
  built: () => import('./built.js'),
  copies: () => import('./copies.js'),
  lda: () => import('./lda.js'),
  summaries: () => import('./summaries.js'),
  migration: () => import('./migration.js')
})
