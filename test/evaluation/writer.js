import {describePage} from 'unified-topic/page'
import {chatWriter} from 'unified-topic/writer'
import {ask} from '../../dist/describe/writer/request.js'
import {optionsOf} from '../../scripts/fit/descriptions.js'
import {requestOf} from './guard.js'

const count = 20

/** Ask a real model about weak pages in English, each of another site. */
export default async function (load, {model, writer: baseUrl}) {
  if (!baseUrl)
    return console.log(
      'Give `--writer <address> --model <name>` to try a language model'
    )
  const writer = chatWriter({baseUrl, model, apiKey: process.env.TOPIC_API_KEY})
  const pages = new Map()

  for (const page of load('graded')) {
    if (page.language !== 'en' || pages.has(page.source)) continue
    const picked = describePage(page.text, optionsOf(page))
    if (picked?.weak) pages.set(page.source, {page, picked})
  }

  const all = [...pages.values()]
  const start = performance.now()
  let accepted = 0

  for (let index = 0; index < count; index++) {
    const {page, picked} = all[Math.floor((index * all.length) / count)]
    const {origin, refused, text, warning} = await ask(
      writer,
      requestOf(page),
      picked
    ).catch((error) => ({warning: error.message}))
    accepted += Number(origin === 'writer')
    console.log(
      `${page.source} ${page.path}\n  ${warning ? `${warning}: ${refused ?? ''}` : text}`
    )
  }

  console.log(
    `${accepted} of ${count} accepted, ${((performance.now() - start) / 1000 / count).toFixed(1)} s a page`
  )
}
