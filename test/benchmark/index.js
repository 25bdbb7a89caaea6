import {runParts} from '../data.js'

await runParts({
  topic: () => import('./topic.js'),
  summarize: () => import('./summarize.js'),
  lda: () => import('./lda.js'),
  fandl: () => import('./fandl.js'),
  site: () => import('./site.js'),
  hugo: () => import('./hugo.js'),
  postbuild: () => import('./postbuild.js'),
  start: () => import('./start.js'),
  large: () => import('./large.js'),
  limits: () => import('./limits.js')
})
