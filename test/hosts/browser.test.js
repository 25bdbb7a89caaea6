import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createRequire} from 'node:module'
import {gzipSync} from 'node:zlib'
import {afterAll, expect, onTestFinished, test} from 'vitest'
import {root, run} from '../run.js'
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

test('the page to try it on answers by keyboard, on a phone, and sends nothing', async () => {
  const server = spawn(process.execPath, [`${root}/scripts/demo.js`])
  onTestFinished(() => server.kill())
  const url = String((await once(server.stdout, 'data'))[0]).trim()
  const page = await browser.newPage({
    viewport: {width: 360, height: 700},
    colorScheme: 'dark'
  })
  const textOf = (selector) => page.locator(selector).textContent()
  const requests = []

  await page.goto(url)
  page.on('request', (request) => requests.push(request.url()))
  expect(await textOf('mark')).toMatch(/^This post explains/)
  expect(await textOf('#description')).toContain('This post explains')
  expect(await textOf('#confidence')).toMatch(/^\d+% confidence/)
  expect(await textOf('#excerpt strong')).toBe('tide table')

  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  expect(await textOf('#summary')).toContain('tide-gauge is a small library')

  await page.fill(
    '#source',
    'A `<b>tide</b>` gauge <img src="/a.png" onerror="document.title = 1"> records the height of the sea.<script>document.title = 1</script>'
  )
  expect(await textOf('#description')).toBe(
    'A <b>tide</b> gauge records the height of the sea.'
  )
  expect(
    await page.evaluate(
      '[document.title, document.querySelectorAll("main b, main img").length, document.documentElement.scrollWidth]'
    )
  ).toEqual(['Try unified-topic', 0, 360])
  expect(requests).toEqual([])
})

test('a bundle of only extractTopic has no model', () => {
  const bundleOf = (name) =>
    require('esbuild').buildSync({
      stdin: {
        contents: `export {${name}} from 'unified-topic'`,
        resolveDir: cwd
      },
      bundle: true,
      format: 'esm',
      minify: true,
      write: false
    }).outputFiles[0].text
  const [topic, description] = ['extractTopic', 'extractDescription'].map(
    bundleOf
  )
  process.stdout.write(
    `extractTopic alone: ${Math.round(topic.length / 1000)} kB, ${Math.round(gzipSync(topic).length / 1000)} kB gzipped\n`
  )
  expect(
    [topic, description].map((code) => code.includes('"rarities"'))
  ).toEqual([false, true])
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
