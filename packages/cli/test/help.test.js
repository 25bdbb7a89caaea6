import {expect, test} from 'vitest'
import {folderWith, read, topic} from '../../../test/run.js'

const page = '# Knots\n\nIt rained, so I stayed in.\n'
const long =
  'Tide gauges record the height of the sea in a harbour. They do so all day.\n'

test.each([
  ['descibe docs', 2, 'did you mean `topic describe`'],
  ['chek docs --write', 2, 'did you mean `topic --check`'],
  ['--write docs refresh', 2, '`topic --write --refresh`'],
  ['--json describe docs', 2, 'expected it first'],
  ['docs --wirte', 2, 'did you mean `--write`'],
  ['postbuild dist --llm', 2, 'did you mean `--llms`'],
  [
    'docs --min-confidence 0.5',
    0,
    '`--min-confidence` has no effect without `--write`'
  ],
  ['site docs --title A', 0, 'no effect without `--llms-txt`'],
  ['--check dist', expect.any(Number), 'use `topic postbuild dist`']
])(
  'topic %s says what was meant, and writes nothing',
  (line, status, message) => {
    const cwd = folderWith({
      'docs/a.md': page,
      'dist/index.html': '<!doctype html><title>A</title><p>A page.'
    })
    expect(topic(line.split(' '), {cwd})).toMatchObject({
      status,
      stderr: expect.stringContaining(message)
    })
    expect(read(cwd, 'docs/a.md')).toBe(page)
  }
)

test('takes `help`, and a file whose name is like a command', () => {
  expect(topic(['help', 'site']).stdout).toMatch(/^Usage: topic site/)
  expect(topic(['chek'], {cwd: folderWith({chek: page})}).status).toBe(0)
})

test.each([
  ['topic.config.json', '{"minConfidence": 0.9}'],
  ['topic.config.mjs', 'export default {minConfidence: 0.9, llmsTxt: true}']
])('%s serves each command, from above too, and flags win', (name, text) => {
  const root = folderWith({[name]: text, '.git/HEAD': '', 'docs/a.md': page})
  const check = (...flags) =>
    topic(['--check', '.', ...flags], {cwd: `${root}/docs`}).status

  expect([
    check(),
    check('--min-confidence', '0'),
    check('--no-config')
  ]).toEqual([0, 1, 1])
})

test('a file above is not run outside a repository, unless it is named', () => {
  const root = folderWith({
    'topic.config.mjs': 'export default {sentenceCount: 2}',
    'docs/a.md': long
  })
  const run = (...flags) =>
    topic(['a.md', ...flags], {cwd: `${root}/docs`}).stdout

  expect(run()).not.toContain('all day')
  expect(run('--config', '../topic.config.mjs')).toContain('all day')
})

test('a file never turns on a writer or a write, and a broken one stops the run', () => {
  const cwd = folderWith({
    'topic.config.json':
      '{"write": true, "writerCommand": "touch asked", "maxChar": 9}',
    'a.md': long,
    'b.json': '{'
  })

  expect(topic(['a.md'], {cwd}).stderr).toMatch(
    /`write`[^]*`writerCommand`[^]*did you mean `maxChars`/
  )
  expect(read(cwd, 'a.md')).toBe(long)
  topic(['--write', 'a.md'], {cwd})
  expect(() => read(cwd, 'asked')).toThrow()
  expect(topic(['a.md', '--config', 'b.json'], {cwd})).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot read `b.json`')
  })
})

test('a file gives postbuild the details of llms.txt', () => {
  const cwd = folderWith({
    'topic.config.json': '{"llmsTxt": {"title": "Harbour"}}',
    'dist/index.html': `<!doctype html><title>A</title><p>${long}`
  })
  topic(['postbuild', 'dist', '--llms'], {cwd})
  expect(read(cwd, 'dist/llms.txt')).toMatch(/^# Harbour/)
})
