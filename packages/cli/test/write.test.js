import fs from 'node:fs'
import {parseMatter} from '@unified-topic/page/parse'
import {expect, test} from 'vitest'
import {folderWith, read, topic} from '../../../test/run.js'

const body = 'Tides rise. More.\n'
const line = 'description: "Tides rise."\n'
const bigEndian = (text) => Buffer.from(text, 'utf16le').swap16()
const latin = (text) => Buffer.from(text, 'latin1')

/** Each file before, and after if it changes. */
const files = {
  'none.md': [body, `---\n${line}---\n${body}`],
  'yaml.md': [
    `---\n# Note\nz: |\n  a\na:   [1]\n---\n${body}`,
    `---\n# Note\nz: |\n  a\na:   [1]\n${line}---\n${body}`
  ],
  'toml.md': [
    `+++\na = 1\n[b]\nc = 2\n+++\n${body}`,
    `+++\ndescription = "Tides rise."\na = 1\n[b]\nc = 2\n+++\n${body}`
  ],
  'empty.md': [
    `---\ndescription: ""\na: 1\n---\n${body}`,
    `---\n${line}a: 1\n---\n${body}`
  ],
  'crlf.md': [
    '\uFEFFTides rise.\r\n',
    '\uFEFF---\r\ndescription: "Tides rise."\r\n---\r\nTides rise.\r\n'
  ],
  'utf16.md': [
    bigEndian('\uFEFF---\na: é\n---\nCafés open.'),
    bigEndian('\uFEFF---\na: é\ndescription: "Cafés open."\n---\nCafés open.')
  ],
  'legacy.md': [
    latin('Cafés open.'),
    latin('---\ndescription: "Caf\\u00e9s open."\n---\nCafés open.')
  ],
  'summary.md': [
    `---\ntopic: summary\n---\n${body}`,
    `---\ntopic: summary\ndescription: "Tides rise. More."\n---\n${body}`
  ],
  'own.md': [`---\nDescription: Mine.\n---\n${body}`],
  'off.md': [`---\ntopic: false\n---\n${body}`],
  'no-prose.md': ['# Title\n'],
  'page.html': ['<p>Tides rise.</p>']
}

test('--check lists, --write changes, and a second run does nothing', () => {
  const cwd = folderWith(
    Object.fromEntries(
      Object.entries(files).map(([name, [before]]) => [name, before])
    )
  )
  const holds = (pick) => {
    for (const [name, versions] of Object.entries(files)) {
      expect(fs.readFileSync(`${cwd}/${name}`).toString('latin1'), name).toBe(
        Buffer.from(pick(versions)).toString('latin1')
      )
    }
  }

  fs.chmodSync(`${cwd}/yaml.md`, 0o640)
  const checked = topic(['--check', '.'], {cwd})
  expect([checked.status, checked.stdout.trim().split('\n').length]).toEqual([
    1, 8
  ])
  holds((versions) => versions[0])

  expect(topic(['--write', '.'], {cwd})).toEqual({...checked, status: 0})
  holds((versions) => versions.at(-1))
  expect(fs.statSync(`${cwd}/yaml.md`).mode & 0o777).toBe(0o640)
  expect(topic(['--check', '.'], {cwd})).toEqual({
    status: 0,
    stdout: '',
    stderr: ''
  })
  expect(fs.readdirSync(cwd).sort()).toEqual(Object.keys(files).sort())
})

test.each(['---\na: 1\n---\n', '+++\na = 1\n+++\n'])(
  'quotes any text in %j',
  (matter) => {
    const description = 'Say "a: b" # \\n <c> & --- \u007F 😀 now.'
    const cwd = folderWith({
      'a.md': `${matter}Say \`${description.slice(4, -5)}\` now.`
    })
    topic(['--write', 'a.md'], {cwd})
    expect(parseMatter(read(cwd, 'a.md')).data).toEqual({a: 1, description})
  }
)

test.each([
  ['a.md', `---\na: [1\n---\n${body}`, /front matter/],
  ['a.md', `---\na: 1\n${body}`, /never closed/],
  ['a.md', `---\n{a: 1}\n---\n${body}`, /without changing/],
  ['a.md', `{\n"a": 1\n}\n${body}`, /JSON/],
  ['a.js', '/** Tides rise. */', /not Markdown/]
])('leaves %s with %j alone, and says why', (name, text, message) => {
  const cwd = folderWith({[name]: text})
  expect(topic(['--write', name], {cwd})).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message)
  })
  expect(read(cwd, name)).toBe(text)
})
