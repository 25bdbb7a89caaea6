import fs from 'node:fs'
import path from 'node:path'
import {expect, inject, test} from 'vitest'
import {folderWith, read, root, run, succeed, writeFiles} from '../run.js'
import {install} from '../site.js'

const bin = (name, folder = root) =>
  path.join(folder, 'node_modules/.bin', name)
const manifestOf = (...folder) =>
  JSON.parse(read(root, ...folder, 'package.json'))
const packages = fs.readdirSync(path.join(root, 'packages'))

const program = `
import type {VFile} from 'vfile'
import {extractTopic, splitSentences} from 'unified-topic'
import remarkTopic from 'unified-topic/remark'
import {summarize} from 'unified-topic/summarize'
import {Lda} from 'unified-topic/lda'

export const topicOf = (file: VFile): string | undefined => file.data.topic ?? file.data.summary
// @ts-expect-error: an option has the wrong type.
export const wrong = () => extractTopic('', {maxChars: '1'})

const text = 'Dr. Smith wrote it. Then left.'
const {extractive} = await summarize({text})
const lda = new Lda(null, [{id: 1, text}])
console.log(extractTopic(text), splitSentences(text).length, extractive.length, lda.getTopics().length, remarkTopic.name)
`

/** Make a repository of the working tree, so that what is not yet committed is tested too. */
function gitUrl() {
  const cwd = folderWith()

  for (const file of succeed(
    'git',
    ['ls-files', '-z', '-co', '--exclude-standard'],
    {cwd: root}
  ).split('\0')) {
    if (file && fs.existsSync(path.join(root, file)))
      fs.cpSync(path.join(root, file), path.join(cwd, file))
  }

  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  for (const args of [
    ['init'],
    ['add', '.'],
    [...identity, 'commit', '-m', 'Test']
  ])
    succeed('git', args, {cwd})
  return `git+file://${cwd}`
}

test.each([
  ['the tarball', () => inject('tarball')],
  ['git', gitUrl]
])('installed from %s, the imports, types and bins work', (_, source) => {
  const cwd = folderWith({'main.ts': program})
  install(cwd, source())

  succeed(
    bin('tsc'),
    ['--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts'],
    {cwd}
  )
  expect(succeed('node', ['main.js'], {cwd})).toBe(
    'Dr. Smith wrote it. 2 2 10 remarkTopic\n'
  )
  expect(
    succeed(
      'node',
      ['-p', "require('unified-topic').extractTopic('Tides rise. More.')"],
      {cwd}
    )
  ).toBe('Tides rise.\n')
  expect(succeed(bin('topic', cwd), [], {input: 'Tides rise. More.'})).toBe(
    'Tides rise.\n'
  )
  expect(
    JSON.parse(succeed(bin('summarize', cwd), [], {input: 'Tides rise.'}))
      .extractive
  ).toEqual(['Tides rise.'])

  const tagging = run(
    'node',
    ['-e', "new (require('unified-topic/summarize').WTextRank)('Tides rise.')"],
    {cwd, env: {PATH: process.env.PATH}}
  )
  expect(tagging.stderr).toContain('npm install wink-nlp')
  expect(
    fs
      .readdirSync(`${cwd}/node_modules`)
      .filter((name) => /eslint|prettier|astro|wink/.test(name))
  ).toEqual([])
})

test('installs beside ESLint 8, and names the version that Markdown needs', () => {
  const cwd = folderWith({
    'package.json': '{"devDependencies": {"eslint": "8.57.1"}}'
  })
  install(cwd, inject('tarball'))

  expect(
    run(
      'node',
      [
        '-e',
        "require('unified-topic/eslint').default.configs.markdown.plugins.markdown"
      ],
      {cwd}
    ).stderr
  ).toContain('eslint 8.57.1, expected 9.15 or later')
})

test('publint and attw find nothing', () => {
  expect(
    run(bin('publint'), ['run', '--strict', inject('tarball')])
  ).toMatchObject({status: 0})
  expect(
    run(bin('attw'), [inject('tarball'), '--profile', 'esm-only'])
  ).toMatchObject({status: 0})
})

test('each package packs on its own, and fandl installs and runs alone', () => {
  const tarballs = folderWith()
  const pack = [
    '--yes',
    'pnpm@10.34.10',
    '--recursive',
    '--config.ignore-scripts=true',
    'pack',
    '--pack-destination',
    tarballs
  ]
  succeed('npx', pack, {cwd: root})

  for (const folder of packages) {
    const {
      bin: bins = {},
      exports,
      name,
      version
    } = manifestOf('packages', folder)
    const tarball = path.join(
      tarballs,
      `${name.replace('@', '').replace('/', '-')}-${version}.tgz`
    )
    const files = [
      ...Object.values(exports).filter((file) => !file.includes('*')),
      ...Object.values(bins),
      'readme.md'
    ].map((file) => path.posix.join('package', file))
    expect(succeed('tar', ['-tzf', tarball]).split('\n')).toEqual(
      expect.arrayContaining(files)
    )
    expect(
      succeed('tar', ['-xzOf', tarball, 'package/package.json'])
    ).not.toContain('workspace:')
    if (folder !== 'format-and-lint') continue

    const cwd = folderWith()
    install(cwd, tarball)
    writeFiles(cwd, {'a.ts': 'export const a: string = "b";'})
    succeed(bin('fandl', cwd), [], {cwd})
    expect(read(cwd, 'a.ts')).toBe("export const a: string = 'b'\n")
  }
})
