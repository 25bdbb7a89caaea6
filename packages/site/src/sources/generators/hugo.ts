import path from 'node:path'
import {isRecord} from '@unified-topic/core'
import {
  fieldIn,
  fieldOf,
  isYes,
  statusIn,
  type Data
} from '@unified-topic/core/page'
import picomatch from 'picomatch'
import {inherit, stringsOf, type Generator} from './generator.js'
import {fromGoPattern} from './go-pattern.js'
import {hugoConfigIn} from './hugo-config.js'
import {cascadeTo, Sections} from './hugo-sections.js'
import {hugoUrls} from './hugo-urls.js'

/** A folder of pages. */
interface Mount {
  source: string
  language: string | undefined
  has(file: string): boolean
}

/** Hugo makes pages of its content folders, but for the resources of bundles. */
export const hugo: Generator = (root) => {
  const config = hugoConfigIn(root)
  if (!config) return

  const setting = fieldOf(config, 'languages')
  const languages = isRecord(setting) ? setting : {}
  const main = fieldIn(config, ['defaultContentLanguage']) ?? 'en'
  const disabled = [
    ...stringsOf(fieldOf(config, 'disableLanguages')),
    ...Object.keys(languages).filter((name) =>
      isYes(fieldOf(languages[name], 'disabled'))
    )
  ]
  const mounts = mountsOf(root, config, languages)
  const sections = new Sections()
  const patterns = stringsOf(fieldOf(config, 'ignoreFiles'))
  const ignored = patterns.map(fromGoPattern)
  const publishesFuture = isYes(fieldOf(config, 'buildFuture'))

  return {
    name: 'Hugo',
    root,
    output: fieldIn(config, ['publishDir']) ?? 'public',
    warnings: patterns
      .filter((_, index) => !ignored[index])
      .map(
        (pattern) =>
          `Cannot follow \`${pattern}\` in Hugo’s \`ignoreFiles\`: leave its files out with \`--exclude\``
      ),
    publishesFuture: () => publishesFuture,
    sources: mounts.map(({source}) => source),
    description: [languages[main], config]
      .map(
        (each) =>
          fieldIn(each, ['params', 'description']) ??
          fieldIn(each, ['description'])
      )
      .find(Boolean),
    isPage: (file, {source}) =>
      /\.(?:md|markdown|mdown|html?)$/i.test(file) &&
      !/(?:^|\/)[.#]/.test(file) &&
      mounts.some((mount) => mount.source === source && mount.has(file)) &&
      !ignored.some((pattern) => pattern?.test(path.join(source, file))) &&
      !sections.isResource(source, file),
    fieldsOf(file, own, source) {
      const data = inherit(
        own,
        ...[...sections.above(source, file), config].flatMap((each) =>
          cascadeTo(file, each)
        )
      )
      return inherit(data, {description: fieldIn(data, ['summary'])})
    },
    statusOf(file, _, source) {
      const language =
        /\.([\w-]+)\.\w+$/.exec(file)?.[1] ??
        mounts.find((each) => each.source === source)?.language
      if (disabled.includes(language!)) return 'unrendered'
      // A section takes its pages with it, unless it is only not rendered itself.
      return sections
        .above(source, file)
        .map((each) => statusIn(each, publishesFuture))
        .find((each) => /^(?:draft|expired|scheduled)$/.test(each ?? ''))
    },
    unfollowed:
      ['timeZone', 'uglyURLs', 'removePathAccents']
        .find((name) => fieldOf(config, name))
        ?.replace(/.+/, '`$&`') ??
      (fieldOf(fieldOf(config, 'module'), 'mounts')
        ? 'setting of mounts'
        : undefined),
    urlOf:
      mounts.length === 1
        ? hugoUrls(
            config,
            fieldOf(config, 'permalinks'),
            Object.keys(languages)
          )
        : undefined,
    reads: ({kind}) => kind === 'fenced' || kind === 'braces' || kind === 'org'
  }
}

/** Once anything is mounted as content, the usual folder no longer is. */
function mountsOf(root: string, config: Data, languages: Data): Mount[] {
  const mounted = [fieldOf(fieldOf(config, 'module'), 'mounts')]
    .flat()
    .filter(isRecord)
    .filter(({target}) => /^content(?:\/|$)/.test(String(target)))
  const usual = [
    {source: fieldOf(config, 'contentDir') ?? 'content'},
    ...Object.entries(languages).map(([lang, each]) => ({
      lang,
      source: fieldOf(each, 'contentDir')
    }))
  ]

  return (mounted.length > 0 ? mounted : usual).flatMap((mount) => {
    const [source] = stringsOf(mount.source)
    const globs = (name: string) => stringsOf(fieldOf(mount, name))
    const included = [
      ...globs('includeFiles'),
      ...globs('files').filter((glob) => !glob.startsWith('! '))
    ]
    const isIncluded = matcherOf(included)
    const isExcluded = matcherOf([
      ...globs('excludeFiles'),
      ...globs('files').flatMap((glob) => /^! (.+)/.exec(glob)?.[1] ?? [])
    ])

    return source
      ? {
          source: path.resolve(root, source),
          language: fieldIn(mount, ['lang']),
          has: (file) =>
            (included.length === 0 || isIncluded(file)) && !isExcluded(file)
        }
      : []
  })
}

/** In Hugo's globs, two stars cross folders wherever they stand, and a folder stands for all in it. */
function matcherOf(globs: string[]): (file: string) => boolean {
  const tests = globs.map((glob) => {
    const bare = glob.replaceAll(/^\/|\/$/g, '')
    return picomatch([bare, `${bare}/**`], {
      bash: glob.includes('**'),
      dot: true,
      nocase: true
    })
  })
  return (file) => tests.some((test) => test(file))
}
