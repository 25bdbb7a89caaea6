import {render} from '../render.js'
import {alone, ratio} from './measure.js'
import {withFiles} from './pages.js'

const menu = `<nav><ul>${Array.from({length: 40}, (_, index) => `<li><a href="/${index}/">Page ${index}</a></li>`).join('')}</ul></nav>`

/** Time the descriptions of a built site against only parsing its pages, each in a process with a heap of 512 MB. */
export default async function (load) {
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

  const run = (name, setUp, expression) => {
    const {memory, result, time} = alone(setUp, expression)
    console.log(`${name}: ${time} ms, ${memory} MB, gives ${result}`)
    return time
  }
  const ours = (folder, count, options = '') =>
    run(
      `postbuild(${options}), ${count} pages`,
      "import {postbuild} from 'unified-topic/postbuild'",
      `postbuild('${folder}', {${options}}).then(({changed}) => changed.length)`
    )

  const few = await withFiles(500, pageAt, (folder) => ours(folder, 500))
  await withFiles(5000, pageAt, (folder) => {
    const parse = run(
      'parse5, 5000 pages',
      "import fs from 'node:fs'; import {parse} from 'parse5'",
      `fs.readdirSync('${folder}').filter((name) => parse(fs.readFileSync('${folder}/' + name + '/index.html', 'utf8'))).length`
    )
    const many = ours(folder, 5000)
    ratio('postbuild ÷ parse5', many, parse)
    ratio('5,000 pages ÷ 500', many, few)
    ours(folder, 5000, 'llms: true')
  })
}
