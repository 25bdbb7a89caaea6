import path from 'node:path'
import {pathFrom, readIfThere} from '../files/index.js'
import {findFrontMatter} from '@unified-topic/core/page'
import {firstIn, type Site} from './generators/generator.js'
import {Sites} from './sites.js'

const machinery = [
  '_includes',
  '_layouts',
  '_posts',
  'archetypes',
  'layouts',
  'node_modules',
  'src',
  'themes'
]

/** Refuse a folder that holds a generator's sources, and name the one that it builds into. */
export function checkBuilt(folder: string): void {
  const absolute = path.resolve(folder)
  const site = siteAt(absolute)
  if (!site || ![site.root, ...site.sources].includes(absolute)) return

  // A built site may have a copy of the configuration, or one for its host.
  const home = readIfThere(path.join(folder, 'index.html'))
  const isFinished = /<html|<!doctype/i.test(home) && !findFrontMatter(home)
  if (isFinished && !firstIn(folder, [site.output, ...machinery])) return

  throw new Error(
    `\`${folder}\` holds the sources of a site for ${site.name}: build it, and name the folder that it is built into, usually \`${pathFrom('.', path.resolve(site.root, site.output))}\``
  )
}

/** Where a configuration is broken, each page is still checked by itself. */
function siteAt(folder: string): Site | undefined {
  try {
    return new Sites([]).of(path.join(folder, 'index.html'))
  } catch {
    return undefined
  }
}
