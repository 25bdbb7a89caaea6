import {resolveOptions} from '@unified-topic/core/prose'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {folderWith, root, run, topic} from '../../../test/run.js'
import extract from '../src/commands/extract.js'

import {printable, toJson} from '../src/terminal.js'

const cwd = folderWith({
  '.git/HEAD': '',
  '.gitignore': 'out/\n*.tmp.md\n',
  'a.md': '# A\n\nCall `a` now. More.',
  'docs/.gitignore': 'draft.md\n!keep.tmp.md\n',
  'docs/B.HTML': '<P>B is <B>*b*</B>.</P>',
  'docs/draft.md': 'No way.',
  'docs/keep.tmp.md': 'K is k.',
  'docs/x.tmp.md': 'No way.',
  'docs/site.js': '/** No way. */',
  'docs/node_modules/n/n.md': 'No way.',
  'out/o.md': 'O is o.',
  'src/c.py': '"""C is c."""',
  'picture.png': Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')
})

test.each([
  [['a.md'], 'Call a now.\n'],
  [
    ['extract', 'a.md', '-n', '2', '--no-remove-backticks'],
    'Call `a` now. More.\n'
  ],
  [['--handle-headers', 'a.md'], 'A: Call a now.\n'],
  [['--handle-headers', ' - ', 'a.md'], 'A - Call a now.\n'],
  [['a.md', '--handle-headers= is', '--max-chars', '4'], 'A is\n'],
  [['docs'], 'docs/B.HTML\tB is *b*.\ndocs/keep.tmp.md\tK is k.\n'],
  [['out', 'src'], 'out/o.md\tO is o.\nsrc/c.py\tC is c.\n'],
  [['*.md'], 'a.md\tCall a now.\n'],
  [[], 'In is in.\n'],
  [['--format', 'text', '-'], '# In is in.\n']
])('topic %j', (args, stdout) => {
  const input = args.includes('text') ? '# In is in.' : '// In is in.'
  expect(topic(args, {cwd, input})).toEqual({status: 0, stdout, stderr: ''})
})

test('prints JSON Lines with the position', () => {
  expect(JSON.parse(topic(['--json', 'a.md'], {cwd}).stdout)).toMatchObject({
    path: 'a.md',
    topic: 'Call a now.',
    position: {start: {line: 3, column: 1}, end: {line: 3, column: 14}},
    truncated: false
  })
})

test('names the files that fail, and goes on', () => {
  expect(topic(['none.md', 'picture.png', '*.rst', 'a.md'], {cwd})).toEqual({
    status: 1,
    stdout: 'a.md\tCall a now.\n',
    stderr:
      '*.rst: No files match this pattern\nnone.md: No such file or folder\npicture.png: Cannot read a binary file, expected text\n'
  })
})

test.each([
  ['--nope'],
  ['--max-chars', 'x'],
  ['--max-chars=-1'],
  ['--format', 'rst'],
  ['--encoding', 'x'],
  ['--ignore', '[['],
  ['--ellipsis']
])('exits 2 for %s', (...args) => {
  const {status, stderr} = topic(['a.md', ...args], {cwd})
  expect(status).toBe(2)
  expect(stderr).toContain(args[0].split('=')[0])
  expect(stderr).not.toMatch(/\n\s+at /)
})

test('has help, a version and a flag for each option that a command can use', () => {
  expect(topic(['--help']).stdout).toMatch(/--max-chars <number>[^]*Examples:/)
  expect(topic(['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
  expect(
    Object.keys(resolveOptions()).filter((name) => !extract.flags[name])
  ).toEqual(['dialects', 'meta'])
})

test('is quiet when its pipe closes', () => {
  const input = 'a b. '.repeat(100_000)
  const command = `node ${root}/dist/cli/bin/topic.js -n 100000 | head -c 2`
  expect(run('sh', ['-c', command], {input})).toEqual({
    status: 0,
    stdout: 'a ',
    stderr: ''
  })
})

test('prints no control character raw', () => {
  expect(topic([], {input: 'Red \u001B[31m \u009B\u202Etext.'}).stdout).toBe(
    'Red \\u009b\\u202etext.\n'
  )

  fc.assert(
    fc.property(
      fc.string({unit: fc.nat(0xa0).map((code) => String.fromCharCode(code))}),
      (text) => {
        expect(printable(text) + toJson(text)).not.toMatch(/\p{Cc}/u)
        expect(JSON.parse(toJson(text))).toBe(text)
      }
    ),
    {seed: 1}
  )
})

test('refuses a code page that it cannot tell, and takes its name', () => {
  const input = Buffer.from('\xCC\xEE\xF0\xE5 \xE8\xE4\xB8\xF2.', 'latin1')
  expect(topic([], {input})).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--encoding')
  })
  expect(topic(['--encoding', 'cp1251'], {input})).toEqual({
    status: 0,
    stdout: 'Море идёт.\n',
    stderr: ''
  })
})

test('warns of a stray byte in UTF-8, and reads the rest', () => {
  const input = Buffer.concat([
    Buffer.from('Café opens.\n\n'),
    Buffer.of(0xeb, 32)
  ])
  expect(topic([], {input})).toEqual({
    status: 0,
    stdout: 'Café opens.\n',
    stderr: expect.stringMatching(
      /^-: Line 3 has bytes that are not UTF-8.*--encoding/
    )
  })
})
