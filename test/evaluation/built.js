import {execFile} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {promisify} from 'node:util'
import pLimit from 'p-limit'
import {builtSitesIn, mean} from '../data.js'

const bin = path.join(import.meta.dirname, '../../dist/cli/bin/topic.js')

/** The first eight by the SHA-256 of their names. No rule was made while looking at them. */
export const unseen = [
  'astro-starlight',
  'eleventy-base-blog',
  'hugo-academic',
  'hugo-hello-friend-ng',
  'jekyll-minimal-mistakes',
  'pelican-custom',
  'pkgdown-bootstrap5',
  'wordpress-static'
]

const shares = [
  'listed',
  'clean',
  'titles',
  'order',
  'brief',
  'cutsMended',
  'whole',
  'faithful'
]

/** Score `topic postbuild --llms` on sites that other people built. */
export default async function evaluate(_, {folder, misses}) {
  const scores = await scoreAll(folder, (copy, {baseUrl}) =>
    promisify(execFile)(
      process.execPath,
      [bin, 'postbuild', copy, '--llms', '--base-url', baseUrl],
      {maxBuffer: 2 ** 28}
    )
  )

  for (const score of misses ? scores : [])
    if (!unseen.includes(score.name))
      for (const miss of score.misses) console.log('  miss', score.name, miss)
  printMeans(scores, shares)
}

/** Change a copy of each site, and score it. */
export async function scoreAll(folder, change) {
  const {scoreSite} = await import(
    pathToFileURL(path.join(folder, '../score-built.mjs'))
  )

  return pLimit(2).map(builtSitesIn(folder), async ({gold, name, site}) => {
    const copy = `${site}-copy`
    fs.cpSync(site, copy, {recursive: true})
    await change(copy, gold)
    const score = scoreSite(gold, site, copy)
    fs.rmSync(copy, {recursive: true})
    return {name, ...score}
  })
}

/** Print the means over the sites in view, the unseen ones, and all. */
export function printMeans(scores, keys) {
  const sets = {
    'in view': scores.filter(({name}) => !unseen.includes(name)),
    unseen: scores.filter(({name}) => unseen.includes(name)),
    all: scores
  }
  const rowOf = (some) => ({
    sites: some.length,
    ...(keys.includes('listed') && {
      fit: some.filter(({isFit}) => isFit).length,
      harmed: some.flatMap(({harmed}) => harmed).length
    }),
    ...Object.fromEntries(
      keys.map((key) => [
        key,
        Number(
          (100 * mean(some.flatMap((score) => score[key] ?? []))).toFixed(1)
        )
      ])
    )
  })
  console.table(
    Object.fromEntries(
      Object.entries(sets).map(([name, some]) => [name, rowOf(some)])
    )
  )
}
