import {extractDescription, extractTopic} from 'unified-topic'
import {bestOf} from '../../dist/description/description.js'
import {mean} from '../data.js'
import {candidatesOf, fit, optionsOf, rouge1} from './description-fit.js'
import {leaksMarkup} from './markup.js'

const wide = /[\u3040-\u30FF\u3400-\u9FFF]/g
const connective =
  /^(?:but|and|or|so|however|also|then|therefore|thus|instead|moreover|mais|aber|pero|mas|но)[ ,]/i

const checks = {
  length: (text) =>
    text.length <= 160 && text.length + (text.match(wide)?.length ?? 0) >= 50,
  whole: (text) =>
    /(?<!\.\.)[.!?。！？]["”’)）」]*(?: ?\p{ExtPict}\uFE0F?)*$/u.test(text),
  connective: (text) => !connective.test(text),
  // A description has no backticks, so what the page has as code is no leak.
  markup: (text, body) =>
    !leaksMarkup(
      text.replaceAll(/\S*[<{:]\S*/g, (word) =>
        isCode(word, body) ? 'code' : word
      )
    )
}

function isCode(word, body) {
  const core = /[<{:][\w/@:.-]*/.exec(word)[0].replace(/\.$/, '')
  return body.match(/`[^`\n]+`/g)?.some((span) => span.includes(core))
}

export default function (load, {misses}) {
  const pages = load('descriptions').map((record) => ({
    ...record,
    candidates: candidatesOf(record)
  }))
  const sources = [...new Set(pages.map(({source}) => source))]
  const without = new Map(
    sources.map((site) => [
      site,
      fit(pages.filter(({source}) => source !== site))
    ])
  )

  const systems = {
    'first sentence': (page) =>
      extractTopic(page.body, {...optionsOf(page), removeBackticks: true}),
    'fitted without the scored site': ({candidates, source}) =>
      bestOf(candidates, without.get(source))?.block.text ?? '',
    extractDescription: (page) => extractDescription(page.body, optionsOf(page))
  }

  for (const [name, system] of Object.entries(systems)) {
    const results = pages.map((page) => {
      const text = system(page)
      const failed = Object.keys(checks).filter(
        (check) => !checks[check](text, page.body)
      )
      if (misses && failed.length > 0 && name === 'extractDescription')
        console.log('  miss', failed.join(), page.source, page.path, text)
      return {
        source: page.source,
        rouge: rouge1(text, page.description),
        passes: 100 * (failed.length === 0)
      }
    })
    const meanOf = (field, site) =>
      mean(
        results
          .filter(({source}) => source === (site ?? source))
          .map((each) => each[field])
      ).toFixed(1)

    console.log(
      `${name}: ROUGE-1 ${meanOf('rouge')}, mechanical ${meanOf('passes')}%`
    )
    console.log(
      '  ' +
        sources.map((site) => `${site} ${meanOf('rouge', site)}`).join(', ')
    )
  }
}
