import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {builtSitesIn} from '../data.js'
import {peer} from '../peers/index.js'
import {render} from '../render.js'
import {alone, race, ratio} from './measure.js'
import {withFiles} from './pages.js'

const topic = path.join(import.meta.dirname, '../../dist/cli/bin/topic.js')
const pagefind = path.join(
  import.meta.dirname,
  '../peers/node_modules/.bin/pagefind'
)

const commands = {
  pagefind: (folder) => [pagefind, '--site', folder],
  postbuild: (folder) => [topic, 'postbuild', folder],
  '--llms': (folder) => [topic, 'postbuild', folder, '--llms']
}

const menu = `<nav><ul>${Array.from({length: 40}, (_, index) => `<li><a href="/${index}/">Page ${index}</a></li>`).join('')}</ul></nav>`

/** Time the command against Pagefind on real sites, and then see how it grows. */
export default async function (load, {folder}) {
  await peer('pagefind')
  // Pagefind skips a page with no `<html>`, and once a page has its mark, all that lack it.
  const sites = builtSitesIn(folder).filter(({gold, site}) => {
    const pages = gold.pages.map(({file}) =>
      fs.readFileSync(path.join(site, file), 'utf8')
    )
    return (
      pages.filter((each) => /<html/i.test(each)).length > pages.length / 2 &&
      !pages.some((each) => each.includes('data-pagefind-body'))
    )
  })
  const work = path.join(sites[0].site, '../../../work')

  async function compare(name, folders, rounds) {
    const jobs = Object.entries(commands).map(([key, argumentsFor]) => [
      key,
      () =>
        folders.map((each) =>
          execFileSync(process.execPath, argumentsFor(each), {stdio: 'ignore'})
        )
    ])
    const times = await race(Object.fromEntries(jobs), {
      rounds,
      warmUps: 0,
      before() {
        fs.rmSync(work, {force: true, recursive: true})
        for (const {name, site} of sites)
          fs.cpSync(site, path.join(work, name), {recursive: true})
      }
    })
    ratio(`postbuild ÷ Pagefind, ${name}`, times.postbuild, times.pagefind)
    ratio(`with --llms, ${name}`, times['--llms'], times.pagefind)
  }

  await compare(`${sites.length} sites as one`, [work], 3)
  await compare(
    'each site alone',
    sites.map(({name}) => path.join(work, name)),
    1
  )
  await grow(load)
}

async function grow(load) {
  const bodies = load('sites')
    .filter((_, index) => index % 4 === 0)
    .map(({body, title}) => ({title, html: render(body)}))
  const pageAt = (index) => {
    const {html, title} = bodies[index % bodies.length]
    // Pages repeat, and their numbers keep them from being taken for the theme's text.
    const own = html.replaceAll(/(?<=<p>\w+) /g, ` ${index} `)
    return [
      `${index}/index.html`,
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title} ${index} | Site</title>${menu}<main><h1>${title}</h1>${own}</main>`
    ]
  }
  const run = (count) =>
    withFiles(count, pageAt, (folder) => {
      const {memory, result, time} = alone(
        "import {postbuild} from 'unified-topic/postbuild'",
        `postbuild('${folder}', {llms: true}).then(({changed}) => changed.length)`
      )
      console.log(
        `${count} pages with llms: ${time} ms, ${memory} MB, changes ${result}`
      )
      return time
    })

  ratio('5,000 pages ÷ 500', await run(5000), await run(500))
}
