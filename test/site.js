import fs from 'node:fs'
import path from 'node:path'
import {select} from 'hast-util-select'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {inject} from 'vitest'
import {folderWith, read, root, succeed, writeFiles} from './run.js'

/** The description that each of the shared pages must get. */
export const descriptions = {
  off: undefined,
  own: 'The author wrote this.',
  plain: 'Type "a" < b && c to compare two plain values with each other.',
  summary:
    'Tides follow the moon and the sun. The moon raises higher tides than the sun.'
}

export function copyFixture(name, target) {
  fs.cpSync(path.join(root, 'fixtures/sites', name), target, {recursive: true})
}

/** Make a site of a fixture and the packed package, with this repository's other dependencies linked in. */
export function siteFrom(name, files) {
  const site = folderWith({'package.json': '{"type": "module"}', ...files})
  const modules = path.join(site, 'node_modules')
  copyFixture(name, site)
  fs.mkdirSync(path.join(modules, 'unified-topic'), {recursive: true})
  succeed('tar', [
    '-xzf',
    inject('tarball'),
    '--strip-components=1',
    '-C',
    path.join(modules, 'unified-topic')
  ])

  for (const entry of fs.readdirSync(path.join(root, 'node_modules'))) {
    fs.symlinkSync(
      path.join(root, 'node_modules', entry),
      path.join(modules, entry)
    )
  }

  return site
}

/** Install packages into a folder with npm. */
export function install(folder, ...names) {
  if (!fs.existsSync(path.join(folder, 'package.json')))
    writeFiles(folder, {'package.json': '{"type": "module"}'})
  succeed(
    'npm',
    ['install', '--no-audit', '--no-fund', '--prefer-offline', ...names],
    {cwd: folder}
  )
}

/** Read the content of a `<meta>` as a browser would. */
export function metaIn(html, selector = '[name=description]') {
  return (
    select(`meta${selector}`, unified().use(rehypeParse).parse(html))
      ?.properties.content || undefined
  )
}

/** Read the description of each shared page from where a site has put it. */
export function descriptionsIn(fileOf, selector) {
  return Object.fromEntries(
    Object.keys(descriptions).map((name) => [
      name,
      metaIn(read(fileOf(name)), selector)
    ])
  )
}
