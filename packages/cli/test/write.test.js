import fs from 'node:fs'
import {readPage} from '@unified-topic/core/page/read'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {trapSites} from '../../../fixtures/trap-sites.js'
import {folderWith, read, topic} from '../../../test/run.js'
import {decode} from '@unified-topic/site/files/decode'
import {withDescription} from '../../site/src/write/insert.js'

/** Its first sentence is a description by itself, so only a summary takes both. */
const long =
  'Tides rise and fall twice a day in every harbour of the world. The moon pulls them along.'
const body = 'Tides rise.\n'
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
    `---\ntopic: summary\n---\n${long}`,
    `---\ntopic: summary\ndescription: "${long}"\n---\n${long}`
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

  expect(topic(['--write', '.'], {cwd})).toMatchObject({
    status: 0,
    stdout: checked.stdout
  })
  holds((versions) => versions.at(-1))
  expect(fs.statSync(`${cwd}/yaml.md`).mode & 0o777).toBe(0o640)
  expect(topic(['--check', '.'], {cwd})).toEqual({
    status: 0,
    stdout: '',
    stderr: ''
  })
  expect(fs.readdirSync(cwd).sort()).toEqual(
    ['.topic-written.json', ...Object.keys(files)].sort()
  )
})

test.each(['---\na: 1\n---\n', '+++\na = 1\n+++\n'])(
  'quotes any text in %j',
  (matter) => {
    const description = 'Say "a: b" # \\n <c> & --- 😀 now.'
    const cwd = folderWith({
      'a.md': `${matter}Say \`${description.slice(4, -5)}\` now.`
    })
    topic(['--write', 'a.md'], {cwd})
    expect(readPage(read(cwd, 'a.md')).data).toEqual({a: 1, description})
  }
)

const crlf = (text) => text.replaceAll('\n', '\r\n')

test('adds to the metadata that is there', () => {
  const value = '"Tides rise."'
  const edits = [
    ['\n---\ntitle: A\n§---\n', line],
    ['--- yml\n  a: 1\n§---\n', `  ${line}`],
    ['---\ntitle: "A\nb"\na: 1\na: 2\n§---\n', line],
    ['---\n{§a: 1}\n---\n', `description: ${value}, `],
    ['---\nDescription:§ # later\n---\n', ` ${value}`],
    ['{\n  §"a": 1\n}\n', `"description": ${value},\n  `],
    ['#+TITLE: A\n§\n', '#+DESCRIPTION: Tides rise.\n'],
    ['title: A\n§---\n', line],
    ['§"title": "A"\n;;;\n', `"description": ${value},\n`],
    ['Title: A\n§\n', 'Description: Tides rise.\n']
  ].flatMap((pair) => [pair, pair.map(crlf)])
  const cwd = folderWith(
    Object.fromEntries(
      edits.map(([text], index) => [
        `${index}.md`,
        text.replace('§', '') + body
      ])
    )
  )

  expect(topic(['--write', '.'], {cwd})).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^20 written .*\n$/)
  })
  expect(edits.map((_, index) => read(cwd, `${index}.md`))).toEqual(
    edits.map(([text, added]) => text.replace('§', added) + body)
  )
})

test('leaves a file alone where it might do harm, and says why', () => {
  const refusals = [
    ['a.md', `---\na: [1\n---\n${body}`, /front matter/],
    ['b.md', `---\na: 1\n${body}`, /never closed/],
    ['c.md', `<!-- c -->\n---\na: 1\n---\n${body}`, /first line/],
    ['d.md', `---js\n{a: 1}\n---\n${body}`, /neither/],
    ['e.md', `owner: Ann\n\n${body}`, /metadata/],
    ['f.md', latin('Caf\xC3\xA9 opens.\n\n\xEB '), /encoding is in doubt/],
    ['g.md', body, /read-only/],
    ['h.md', body, /hard link/],
    ['a.js', '/** Tides rise. */', /not Markdown/]
  ]
  const cwd = folderWith(Object.fromEntries(refusals))
  fs.chmodSync(`${cwd}/g.md`, 0o444)
  fs.linkSync(`${cwd}/h.md`, `${cwd}/link`)
  const {status, stderr} = topic(
    ['--write', ...refusals.map(([name]) => name)],
    {cwd}
  )

  expect(status).toBe(1)
  for (const [name, text, message] of refusals) {
    expect(stderr).toMatch(new RegExp(`^${name}: .*${message.source}`, 'm'))
    expect(fs.readFileSync(`${cwd}/${name}`)).toEqual(Buffer.from(text))
  }
})

test.each(Object.entries(trapSites))(
  'writes to the pages of a %s site, and to nothing else',
  (_, {pages, others}) => {
    const cwd = folderWith({...pages, ...others})
    const {status, stderr, stdout} = topic(['--write', '.'], {cwd})

    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(
        /^Passed over \d+ files: .*\n(?:\d+ written .* weak.*\n)?$/
      )
    ])
    expect(stdout.match(/^[^\t\n]+/gm).sort()).toEqual(
      Object.keys(pages).sort()
    )
    for (const [name, text] of Object.entries(others))
      expect(read(cwd, name)).toBe(text)
  }
)

test('changes no other byte and no other datum', async () => {
  const yamlFields = [
    'title: "A\nb"',
    'tags:\n  - é\n',
    '# description: no',
    'x: |\n  description:',
    'p:\n  description: ""',
    'description:',
    "Description: '' # later",
    'a: &a {b: 1}\n<<: *a'
  ]
  const linesOf = (fields) =>
    fc
      .shuffledSubarray(fields)
      .map((lines) => lines.map((each) => each + '\n').join(''))
  const matters = fc.oneof(
    fc.constant(''),
    linesOf(yamlFields).map((lines) => `---\n${lines}---\n`),
    linesOf(['a = "é"', 'b = """\ndescription = ""\n"""', '[t]', '# c']).map(
      (lines) => `+++\n${lines}+++\n`
    ),
    fc
      .dictionary(fc.constantFrom('a', 'é', 'b}'), fc.string(), {minKeys: 1})
      .map((data) => JSON.stringify(data, undefined, 1) + '\n')
  )
  const encoders = [
    (text) => Buffer.from(text),
    (text) => Buffer.from('\uFEFF' + text),
    (text) => bigEndian('\uFEFF' + text)
  ]
  const descriptions = fc
    .string({unit: 'grapheme', minLength: 1})
    .filter((text) => text.trim())

  await fc.assert(
    fc.asyncProperty(
      matters,
      fc.constantFrom(String, crlf),
      fc.constantFrom(...encoders),
      descriptions,
      async (head, endLines, encode, description) => {
        const bytes = encode(endLines(head + body))
        const input = {...(await decode(bytes)), bytes}
        const matter = readPage(input.text)
        const {bytes: result} = await withDescription(input, description)
        const {text} = await decode(result)
        const key =
          /^Description/m.test(head) && !/^description:$/m.test(head)
            ? 'Description'
            : 'description'
        const {data} = readPage(text)

        expect(Object.values(data)).toContain(description)
        expect({...data, [key]: 0, Description: 0}).toEqual({
          ...matter?.data,
          [key]: 0,
          Description: 0
        })

        // All that may go is an empty value.
        const start = bytes.findIndex((byte, index) => byte !== result[index])
        const end = bytes.findLastIndex(
          (byte, index) => byte !== result.at(index - bytes.length)
        )
        expect(
          bytes.toString('latin1', start, end + 1).replaceAll('\0', '')
        ).toMatch(/^(?:'')?$/)
      }
    ),
    {seed: 1, numRuns: 500}
  )
})
