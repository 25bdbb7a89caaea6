import fs from 'node:fs'
import path from 'node:path'
import {isRecord} from '@unified-topic/common'
import {isFolder} from '@unified-topic/files'
import {fieldOf, type Data} from '@unified-topic/page'
import {
  firstIn,
  readConfig,
  stringsOf,
  withExtensions,
  type Generator
} from './generator.js'

import {hugoUrls} from './hugo-urls.js'

const extensions = ['toml', 'yaml', 'yml', 'json']

/** Hugo makes pages of its content folders, but for the resources of bundles. */
export const hugo: Generator = (root) => {
  // Many tools have a `config.toml`, and a page may have one as a resource.
  const hasLayout = ['content', 'archetypes', 'layouts'].some((name) =>
    isFolder(path.join(root, name))
  )
  const stems = [
    'hugo',
    'config/_default/hugo',
    'config/_default/config',
    ...(hasLayout ? ['config'] : [])
  ]
  const file = /(?:^|[\\/])config[\\/][^\\/]+$/.test(root)
    ? undefined
    : firstIn(root, withExtensions(stems, extensions))
  if (!file) return

  const config = readConfig(file)
  const section = (name: string) =>
    fieldOf(config, name) ??
    readConfig(
      firstIn(root, withExtensions([`config/_default/${name}`], extensions))
    )
  const folders = [
    ...stringsOf(fieldOf(config, 'contentDir') ?? 'content'),
    ...Object.values(section('languages')).flatMap((language) =>
      stringsOf(fieldOf(language, 'contentDir'))
    ),
    ...contentMounts(section('module'))
  ]
  const ignored = stringsOf(fieldOf(config, 'ignoreFiles')).map(
    (pattern) => new RegExp(pattern.replace('(?i)', ''))
  )

  return {
    name: 'Hugo',
    root,
    sources: folders.map((folder) => path.resolve(root, folder)),
    isPage: (file, {source, data}) =>
      /\.(?:md|markdown|mdown|html?)$/i.test(file) &&
      !/(?:^|\/)[.#]/.test(file) &&
      !ignored.some((pattern) => pattern.test(path.join(source, file))) &&
      !isResource(source, file) &&
      isRendered(data),
    urlOf:
      folders.length === 1
        ? hugoUrls(
            config,
            section('permalinks'),
            Object.keys(section('languages'))
          )
        : undefined,
    reads: ({kind}) => kind === 'fenced' || kind === 'braces' || kind === 'org'
  }
}

function contentMounts(module: unknown): string[] {
  return [fieldOf(module, 'mounts')]
    .flat()
    .filter(isRecord)
    .filter(({target}) => /^content(?:\/|$)/.test(String(target)))
    .flatMap(({source}) => stringsOf(source))
}

/** All that lies beside or below an `index.md` belongs to that page. */
function isResource(source: string, file: string): boolean {
  const isIndex = (name: string) =>
    /^index(?:\.[\w-]+)?\.(?:md|markdown|html)$/.test(name)
  const parts = file.split('/')
  const depth = parts.length - (isIndex(parts.at(-1)!) ? 2 : 1)

  return parts
    .slice(0, Math.max(0, depth))
    .some((_, index) =>
      fs
        .readdirSync(path.join(source, ...parts.slice(0, index + 1)))
        .some(isIndex)
    )
}

function isRendered(data: Data): boolean {
  const render = fieldOf(
    fieldOf(data, 'build') ?? fieldOf(data, '_build'),
    'render'
  )
  return (
    fieldOf(data, 'headless') !== true && render !== 'never' && render !== false
  )
}
