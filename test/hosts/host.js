import fs from 'node:fs'
import path from 'node:path'
import {inject} from 'vitest'
import {installOnDemand} from '../install-on-demand.js'
import {folderWith, run, succeed, writeFiles} from '../run.js'
import {install} from '../site.js'

/** Install a host, and make an empty site inside it that has the packed package. */
export function siteIn(host, manifest = {type: 'module'}) {
  const folder = path.join(import.meta.dirname, host)
  const cwd = path.join(folder, `site-${process.env.VITEST_POOL_ID}`)
  installOnDemand(folder)
  fs.rmSync(cwd, {force: true, recursive: true})
  writeFiles(cwd, {'package.json': JSON.stringify(manifest)})
  install(cwd, inject('tarball'))

  const PATH = [path.join(folder, 'node_modules/.bin'), process.env.PATH].join(
    path.delimiter
  )
  const quiet = {
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    NO_UPDATE_NOTIFIER: '1'
  }
  return {cwd, env: {HOME: process.env.HOME, PATH, ...quiet}}
}

/** Make an empty site for a generator that comes from Debian. */
export function debianSite(...packages) {
  needDebian(...packages)
  return {cwd: folderWith(), env: {...process.env, LANG: 'C.UTF-8'}}
}

/** Install Debian's packages where this runs as root, or else say how; the first is named after its command. */
export function needDebian(...packages) {
  const has = (command) => run('sh', ['-c', command]).status === 0
  const names = packages.join(' ')
  if (
    has('command -v dpkg')
      ? has(`dpkg -s ${names}`)
      : has(`command -v ${packages[0]}`)
  )
    return
  if (process.getuid?.() !== 0)
    throw new Error(
      `Cannot find ${names}: run \`sudo apt-get install ${names}\``
    )
  succeed('sh', ['-c', `apt-get update && apt-get install -y ${names}`])
}
