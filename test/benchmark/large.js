import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {bigOpenings} from '../big-inputs.js'
import {render} from '../render.js'
import {alone} from './measure.js'

const size = 10 * 2 ** 20

const entries = {
  description: [
    "import {extractDescription} from 'unified-topic'",
    'extractDescription(text, {format})'
  ],
  'a missing marker': [
    "import {extractTopic} from 'unified-topic'",
    "extractTopic(text, {format, excerptMarker: 'the'})"
  ],
  summary: [
    "import {summarize} from 'unified-topic/summarize'",
    'summarize({[format]: text}).then(({extractive}) => extractive)'
  ],
  excerpt: [
    "import {extractExcerpt} from 'unified-topic/excerpt'",
    'extractExcerpt(text, {format}).text'
  ],
  site: [
    "import {analyzeSite} from 'unified-topic/site'",
    "analyzeSite([{id: 'a', text, format}]).pages[0].description"
  ]
}

/** Measure big documents, each in a process of its own with a heap of 512 MB. */
export default function (load) {
  const report = (name, {memory, result, time}) =>
    console.log(`${name}: ${time} ms, ${memory} MB, ${JSON.stringify(result)}`)

  for (const name of Object.keys(bigOpenings)) {
    const setUp = `import {extractTopic} from 'unified-topic'
      import {bigOpenings} from '../big-inputs.js'
      const given = bigOpenings[${JSON.stringify(name)}](5)`
    report(`topic after ${name}`, alone(setUp, 'extractTopic(...given)'))
  }

  const bodies = load('sites')
    .filter(({id, language}) => language === 'en' && id.endsWith('.md'))
    .map(({body}) => body)
  const fill = (parts) => parts.join('\n\n').repeat(3).slice(0, size)
  const rows = (make) =>
    Array.from({length: size / 25}, (_, n) => make(n))
      .join('\n')
      .slice(0, size)
  const texts = {
    Markdown: ['markdown', fill(bodies)],
    HTML: ['html', fill(bodies.map((body) => render(body)))],
    'a Markdown table': [
      'markdown',
      `| Id | Name | Rank |\n| - | - | - |\n${rows((n) => `| ${n} | Name ${n} | ${n} |`)}`
    ],
    'an HTML table': [
      'html',
      `<table>${rows((n) => `<tr><td>${n}</td><td>Name ${n}</td><td>${n}</td></tr>`)}`
    ]
  }
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'unified-topic-'))
  const file = path.join(folder, 'text')

  for (const [kind, [format, text]] of Object.entries(texts)) {
    fs.writeFileSync(file, text)

    for (const [name, [imports, call]] of Object.entries(entries)) {
      const setUp = `${imports}
        import fs from 'node:fs'
        const [format, text] = ['${format}', fs.readFileSync(${JSON.stringify(file)}, 'utf8')]`
      report(`${name} of 10 MB of ${kind}`, alone(setUp, call))
    }
  }

  fs.rmSync(folder, {recursive: true})
}
