import {createRequire} from 'node:module'
import {gzipSync} from 'node:zlib'
import {afterAll, expect, test} from 'vitest'
import {run} from '../run.js'
import {needDebian, siteIn} from './host.js'

const {cwd} = siteIn('browser')
const require = createRequire(`${cwd}/`)
const browser = await require('playwright-core').chromium.launch({
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic'
  ]
})

afterAll(() => browser.close())

const text = {type: 'text', value: 'Tides rise. They fall.'}
const attach = (node) =>
  `(file => (entry.default()(${JSON.stringify({type: 'root', children: [node]})}, file), file.data.topic))({data: {}, toString: () => ''})`

test.each([
  [
    '',
    "entry.extractTopic('# T\\n\\nTides &amp; *waves* rise. They fall.')",
    'Tides & waves rise.'
  ],
  ['/remark', attach({type: 'paragraph', children: [text]}), 'Tides rise.'],
  [
    '/rehype',
    attach({type: 'element', tagName: 'p', properties: {}, children: [text]}),
    'Tides rise.'
  ],
  [
    '/lda',
    "entry.Lda.train({numberTopics: 1, stem: true}, [{id: 1, text: 'The tides, tide and tides.'}]).then((lda) => lda.getTopicWords()[0].topicText)",
    'tides'
  ]
])('unified-topic%s runs in Chromium', async (entry, expression, expected) => {
  const [{text: content}] = require('esbuild').buildSync({
    stdin: {
      contents: `import * as entry from 'unified-topic${entry}'; globalThis.entry = entry`,
      resolveDir: cwd
    },
    bundle: true,
    minify: true,
    write: false
  }).outputFiles
  const kB = (size) => Math.round(size / 1000)
  process.stdout.write(
    `unified-topic${entry}: ${kB(Buffer.byteLength(content))} kB, ${kB(gzipSync(content).length)} kB gzipped\n`
  )

  const page = await browser.newPage()
  await page.addScriptTag({content})
  expect(await page.evaluate(expression)).toBe(expected)
})

/** Find Chromium, installing Debian's where this runs as root. */
function findChromium() {
  const find = () =>
    run('sh', [
      '-c',
      'command -v chromium || command -v chromium-browser || command -v google-chrome'
    ]).stdout.trim()
  if (process.env.CHROMIUM) return process.env.CHROMIUM
  if (!find()) needDebian('chromium')
  return find()
}
