import path from 'node:path'
import {isRecord} from '@unified-topic/core'

import {fieldIn, fieldOf, isYes, type Data} from '@unified-topic/core/page'
import picomatch from 'picomatch'
import {
  firstIn,
  inherit,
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
  const isExcluded = matcherOf([
    'vendor/',
    'gemfiles/',
    ...stringsOf(config.exclude)
  ])
  const defaultsOf = defaultsIn(config)
  const published = Object.entries(
    isRecord(config.collections) ? config.collections : {}
  )
    .filter(([, settings]) => fieldOf(settings, 'output'))
    .map(([name]) => `_${name}`)
  const included = stringsOf(config.include).map((name) =>
    name.replace(/\/$/, '')
  )
  const urlOf = jekyllUrls(config)
  const shown = new Set(['_posts', '_drafts', ...published, ...included])

  return {
    name: 'Jekyll',
    root,
    output: stringsOf(config.destination)[0] ?? '_site',
    sources: [source],
    isPage: (file, {matter}) =>
      (post.test(file) || isFencedAtTop(matter())) &&
      (post.test(file) || !/(?:^|\/)_posts\//.test(file)) &&
      file
        .split('/')
        .every((name) => shown.has(name) || !/^[_.#~]/.test(name)) &&
      (included.includes(file) || !isExcluded(file)),
    description: fieldIn(config, ['description']),
    fieldsOf(file, own) {
      const data = inherit(own, ...defaultsOf(file))
      const lists = ['tags', 'categories'].flatMap((key) =>
        typeof data[key] === 'string'
          ? [[key, data[key].split(/[\s,]+/).filter(Boolean)] as const]
          : []
      )
      return inherit(
        {...data, ...Object.fromEntries(lists)},
        {
          description: fieldIn(data, ['excerpt']),
          date: /\d{4}-\d\d-\d\d(?=[^/]*$)/.exec(file)?.[0]
        }
      )
    },
    // Only posts and collections wait for their date.
    publishesFuture: (file) => isYes(config.future) || !/(?:^|\/)_/.test(file),
    unfollowed: config.timezone
      ? '`timezone`'
      : urlOf
        ? undefined
        : 'permalink in `defaults`',
    urlOf,
    reads: (matter) => isFencedAtTop(matter) && matter.syntax === 'yaml'
  }
}

/** Make a function that gives the defaults of a file, the most specific first. */
function defaultsIn(config: Data): (file: string) => unknown[] {
  const sets = [config.defaults]
    .flat()
    .filter(isRecord)
    .map(({scope, values}) => {
      const place = fieldIn(scope, ['path']) ?? ''
      return {
        place,
        isIn: matcherOf([place]),
        type: fieldIn(scope, ['type']),
        values
      }
    })
    .reverse()
    .sort(
      (a, b) =>
        b.place.length - a.place.length ||
        Number(Boolean(b.type)) - Number(Boolean(a.type))
    )

  return (file) => {
    const own = /(?:^|\/)_([^/]+)\//.exec(file)?.[1] ?? 'pages'
    return sets
      .filter(({isIn, type}) => isIn(file) && (type ?? own) === own)
      .map(({values}) => values)
  }
}

/** Jekyll takes a path for a prefix, and for a glob whose star crosses folders. */
function matcherOf(patterns: string[]): (file: string) => boolean {
  const tests = patterns.map((each) => {
    const bare = each.replace(/^\.?\/|^\.$/, '')
    const isMatch =
      /[*?[]/.test(bare) &&
      picomatch([bare, `${bare}/*`], {bash: true, dot: true})
    return isMatch || ((file: string) => file.startsWith(bare))
  })
  return (file) => tests.some((test) => test(file))
}
