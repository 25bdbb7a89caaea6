import path from 'node:path'
import {isRecord} from '@unified-topic/common'
import {matcherOf} from '@unified-topic/files'
import {fieldOf} from '@unified-topic/page'
import {
  firstIn,
  isFencedAtTop,
  readConfig,
  stringsOf,
  type Generator
} from './generator.js'

import {jekyllUrls} from './jekyll-urls.js'

const post =
  /(?:^|\/)_posts\/(?:.*\/)?\d{2,4}-\d\d?-\d\d?-[^/]+$|(?:^|\/)_drafts\//

/** Jekyll makes pages of posts and of files that have front matter, and copies all else as it is. */
export const jekyll: Generator = (root) => {
  const file = firstIn(root, ['_config.yml', '_config.yaml', '_config.toml'])
  if (!file) return

  const config = readConfig(file)
  const source = path.resolve(root, stringsOf(config.source)[0] ?? '.')
  const excluded = ['vendor', 'gemfiles', ...stringsOf(config.exclude)].map(
    (pattern) => `./${pattern.replace(/^\.?\//, '')}`
  )
  const isExcluded = matcherOf(excluded, source)
  const published = Object.entries(
    isRecord(config.collections) ? config.collections : {}
  )
    .filter(([, settings]) => fieldOf(settings, 'output'))
    .map(([name]) => `_${name}`)
  const included = stringsOf(config.include).map((name) =>
    name.replace(/\/$/, '')
  )
  const shown = new Set(['_posts', '_drafts', ...published, ...included])

  return {
    name: 'Jekyll',
    root,
    sources: [source],
    isPage: (file, {matter}) =>
      (matter ? isFencedAtTop(matter) || post.test(file) : post.test(file)) &&
      (post.test(file) || !/(?:^|\/)_posts\//.test(file)) &&
      file
        .split('/')
        .every((name) => shown.has(name) || !/^[_.#~]/.test(name)) &&
      (included.includes(file) || !isExcluded(path.join(source, file))),
    urlOf: jekyllUrls(config),
    reads: (matter) => isFencedAtTop(matter) && matter.syntax === 'yaml',
    usesExcerpt: true
  }
}
