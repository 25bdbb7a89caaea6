import fs from 'node:fs'
import {expect, test} from 'vitest'
import {corpus} from '../../../fixtures/corpus.js'
import {folderWith, read, root, run, topic} from '../../../test/run.js'

const cwd = folderWith({
  ...Object.fromEntries(
    corpus.map(({id, text}) => [
      `site/${id}.md`,
      `${text} \`codeword\` https://urlword.example\n\n    blockword`
    ])
  ),
  'site/<i>.html':
    '<nav>menuword</nav><p>A boat &lt;script&gt;alert(1)&lt;/script&gt; rides the tide.</p>',
  'new.txt': 'Flour and butter make dough.',
  'tides.md': read(root, 'fixtures/tides.md'),
  'broken.json': '{"format":'
})
const summarize = (...args) =>
  run(process.execPath, [`${root}/dist/cli/bin/summarize.js`, ...args], {cwd})

test('topic summarize prints a sentence on each line', () => {
  expect(topic(['summarize', '-n', '2', 'tides.md'], {cwd}).stdout).toMatch(
    /^Tides are .*\n.*\n$/
  )
  expect(topic(['summarize', 'new.txt', 'tides.md'], {cwd}).stdout).toMatch(
    /^new.txt\tFlour.*\ntides.md\tTides.*\n$/
  )
})

test('summarize takes the flags of text-summarization', () => {
  const {stdout} = summarize(
    '-n',
    '1',
    '-t',
    'T',
    '-c',
    'text/markdown',
    '--detailedAll',
    '-P',
    'tides.md'
  )
  expect(stdout.trim()).not.toContain('\n')
  expect(JSON.parse(stdout)).toMatchObject({
    title: 'T',
    extractive: ['T', expect.any(String)],
    items: expect.any(Array)
  })
  expect(summarize('new.txt').stdout).toBe(
    '{\n  "extractive": [\n    "Flour and butter make dough."\n  ]\n}\n'
  )
  expect(summarize('-V').stdout).toMatch(/^\d/)
  expect([
    summarize('-c', 'pdf', 'new.txt').status,
    summarize('none.txt').status
  ]).toEqual([2, 1])
})

test('topic model prints tables, with no code, URL or menu in them', () => {
  const {status, stdout} = topic(['model', 'site', '--topics', '3'], {cwd})
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /^Topic +Size +Pages +Coherence +Words\n(?:.*\n){3}\nPage /
  )
  expect(stdout).not.toMatch(/(?:code|url|block|menu)word/)
})

test('topic model saves, loads, infers and reports', () => {
  const model = (...args) =>
    JSON.parse(topic(['model', '--json', ...args], {cwd}).stdout)
  const trained = model('site', '-k', '3', '--save', 'model.json')
  expect(model('--load', 'model.json', '--report', 'out.html')).toEqual(trained)
  expect(
    model('--load', 'model.json', 'new.txt').documents[0].related[0].id
  ).toMatch(/kitchen/)

  const report = read(cwd, 'out.html')
  expect(report).toContain('A boat &#60;script&#62;alert(1)')
  expect(report).not.toMatch(/<script|<i>|src=|https?:/)
  expect(
    fs.readdirSync(cwd).filter((name) => name.startsWith('model'))
  ).toEqual(['model.json'])
})

test.each([
  [['--load', 'broken.json'], 1, /broken.json: .*damaged/],
  [
    ['site', '--save', 'none/model.json'],
    1,
    /none\/model.json: .*folder does not exist/
  ],
  [['site', '--topics', '0'], 2, /`--topics`/],
  [['--load', 'a', '--seed', '1'], 2, /`--seed` with `--load`/],
  [[], 2, /Expected files/]
])('topic model %j fails', (args, status, message) => {
  expect(topic(['model', ...args], {cwd})).toMatchObject({
    status,
    stderr: expect.stringMatching(message)
  })
})
