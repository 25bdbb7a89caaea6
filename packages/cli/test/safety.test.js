import {spawn} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import {expect, test} from 'vitest'
import {mockModel, topicBeside} from '../../../test/mock-model.js'
import {
  contentsOf,
  folderWith,
  read,
  root,
  run,
  succeed,
  topic,
  writeFiles
} from '../../../test/run.js'

const bin = `${root}/dist/cli/bin/topic.js`
const record = '.topic-written.json'
const post = (name) =>
  `# Gauge ${name}\n\nThe gauge of ${name} records the level of the sea in its harbour.\n`
const page = (name, head = '') =>
  `<!doctype html><title>${name}</title>${head}<main><h1>${name}</h1><p>The gauge of ${name} records the level of the sea in its harbour.</p></main>`
const many = (size, make) =>
  Object.fromEntries(
    Array.from({length: size}, (_, index) => make(`n${index}`))
  )
const posts = (size) => many(size, (name) => [`${name}.md`, post(name)])

/** Start a command, and send it a signal once a test holds. */
async function interrupt(args, cwd, signal, isUnderWay) {
  const child = spawn(process.execPath, [bin, ...args], {cwd, stdio: 'ignore'})
  const exit = once(child, 'exit')
  while (!isUnderWay() && child.exitCode === null) await setTimeout(2)
  child.kill(signal)
  return (await exit)[1]
}

test.each([
  [['--write', 'a.md'], 'a.md', post('Oban')],
  [['postbuild', '.'], 'a.html', page('Oban')],
  [['site', 'b.md', '--report', 'a.html'], 'a.html', '']
])('on a full disk, topic %j leaves its file whole', (args, name, text) => {
  const files = {
    [name]: text && text + '\nMore text.\n'.repeat(2000),
    'b.md': post('Wick')
  }
  const cwd = folderWith(files)
  const {status, stderr} = run(
    'bash',
    [
      '-c',
      `trap '' XFSZ; ulimit -f 1; exec "$@"`,
      '-',
      process.execPath,
      bin,
      ...args
    ],
    {cwd}
  )

  expect([status, contentsOf(cwd)]).toEqual([1, files])
  expect(stderr).toContain(
    `Cannot write \`${name}\`, which stays as it was: it is larger`
  )
})

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])(
  '%s ends --write, and --remove knows all that it wrote',
  async (signal) => {
    const files = posts(600)
    const cwd = folderWith(files)
    const isUnderWay = () => read(cwd, 'n10.md').includes('description')

    expect(await interrupt(['--write', '.'], cwd, signal, isUnderWay)).toBe(
      signal
    )
    expect(read(cwd, 'n99.md')).toBe(files['n99.md'])
    if (signal !== 'SIGKILL')
      expect(
        fs.readdirSync(cwd).filter((name) => name.startsWith('.'))
      ).toEqual([record])
    expect(topic(['--remove', '.'], {cwd}).status).toBe(0)
    expect(contentsOf(cwd)).toEqual(files)
  }
)

test('runs at once lose nothing', async () => {
  const files = posts(400)
  const cwd = folderWith(files)
  const halves = [0, 1].map((half) =>
    Object.keys(files).filter((_, index) => index % 2 === half)
  )

  await Promise.all(
    halves.map((names) => topicBeside(['--write', ...names], {cwd}))
  )
  expect(JSON.parse(read(cwd, record)).pages.filter(Boolean)).toHaveLength(400)
  topic(['--remove', '.'], {cwd})
  expect(contentsOf(cwd)).toEqual(files)
})

test('a run waits while another holds the record', async () => {
  const lock = `.topic-${process.pid}-a.lock`
  const cwd = folderWith({'a.md': post('a'), [lock]: ''})
  // Each try for the lock shows as a file of its own.
  const tries = new Set()
  const watcher = fs.watch(cwd, (_, name) => tries.add(name))
  const done = topicBeside(['--write', '.'], {cwd})

  while (tries.size === 0) await setTimeout(10)
  await setTimeout(500)
  watcher.close()
  expect(read(cwd, 'a.md')).toBe(post('a'))
  fs.rmSync(`${cwd}/${lock}`)
  expect((await done).stdout).toContain('a.md')
})

test('both sides of a conflict in the record can be kept', () => {
  const cwd = folderWith({'a.md': post('a')})
  const git = (...args) =>
    run(
      'git',
      ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args],
      {cwd}
    )
  const add = (name) => {
    writeFiles(cwd, {[`${name}.md`]: post(name)})
    topic(['--write', '.'], {cwd})
    git('add', '.')
    git('commit', '-m', name)
  }

  git('init', '-b', 'main')
  add('a')
  git('checkout', '-b', 'other')
  add('b')
  git('checkout', 'main')
  add('c')
  expect(git('merge', 'other').stdout).toContain('CONFLICT')
  writeFiles(cwd, {
    [record]: read(cwd, record).replaceAll(/^[<=>]{7}.*\n/gm, '')
  })

  expect(JSON.parse(read(cwd, record)).pages.filter(Boolean)).toHaveLength(3)
  expect(topic(['--remove', '.'], {cwd}).stdout.match(/removed/g)).toHaveLength(
    3
  )
})

test('a record of version 1 opens after such a merge too', () => {
  const files = contentsOf(`${root}/fixtures/written/version-1`)
  const cwd = folderWith({
    ...files,
    [record]: files[record].replace(']},', ']}')
  })
  expect(topic(['--remove', '.'], {cwd}).stdout.match(/removed/g)).toHaveLength(
    2
  )
})

test('postbuild takes up where it was killed, and unpublishes a copy', async () => {
  const cwd = folderWith(many(500, (name) => [`${name}.html`, page(name)]))
  const args = ['postbuild', '.', '--llms', '--base-url', 'https://example.com']

  expect(
    await interrupt(args, cwd, 'SIGKILL', () => fs.existsSync(`${cwd}/n10.md`))
  ).toBe('SIGKILL')
  writeFiles(cwd, {
    'n0.html': page('n0', '<meta name=robots content=noindex>'),
    'n1.html': page('Renamed')
  })
  expect(topic(args, {cwd}).stderr).not.toContain('Kept')
  expect(fs.existsSync(`${cwd}/n0.md`)).toBe(false)
  expect(read(cwd, 'n1.md')).toContain('Renamed')
  expect(fs.readdirSync(cwd).filter((name) => name.startsWith('.'))).toEqual([
    '.topic-postbuild.json'
  ])
})

test('a file that is edited while the writer thinks is not overwritten', async () => {
  const cwd = folderWith({'a.md': post('Oban')})
  const {baseUrl} = await mockModel(() => {
    writeFiles(cwd, {'a.md': 'Edited.'})
    return 'How the gauge in the harbour of Oban keeps a record of the level of the sea.'
  })
  const {status, stderr} = await topicBeside(
    ['--write', '.', '--writer', baseUrl, '--model', 'm'],
    {cwd}
  )

  expect([status, contentsOf(cwd)]).toEqual([1, {'a.md': 'Edited.'}])
  expect(stderr).toContain('changed since it was read')
})

test('a writer’s command does not get the key', () => {
  const cwd = folderWith({'a.md': post('Oban')})
  topic(['--write', '.', '--writer-command', 'env > seen'], {
    cwd,
    env: {...process.env, TOPIC_API_KEY: 'sk-1', OTHER: 'kept'}
  })
  expect(read(cwd, 'seen')).toContain('OTHER=kept')
  expect(read(cwd, 'seen')).not.toContain('sk-1')
})

test('a saved file keeps its mode, and a link to it', () => {
  const cwd = folderWith({'a.md': post('Oban')})
  fs.chmodSync(`${cwd}/a.md`, 0o766)
  succeed('ln', ['-s', 'a.md', 'b.md'], {cwd})
  topic(['--write', 'b.md'], {cwd})

  expect(read(cwd, 'a.md')).toContain('description')
  expect(fs.statSync(`${cwd}/a.md`).mode & 0o777).toBe(0o766)
})

test.each([
  [{'a.md': `---\ndescription: false\n---\n${post('a')}`}, /^$/],
  [{'a.md': `---\ndescription: {en: A, de: B}\n---\n${post('a')}`}, /^$/],
  [
    {
      'a.mdx': `<head>\n<meta content='Mine.' name='description' />\n</head>\n\n${post('a')}`
    },
    /^$/
  ],
  [
    {'a.md': '# Broth\n\n1. Two leeks, sliced.\n2. A bay leaf.\n'},
    /1 page with only lists/
  ],
  [
    {'b/a.md': post('a'), 'index.html': '<script>new Docute({})</script>'},
    /Docute renders them in the browser/
  ],
  [
    {
      'hugo.toml': '',
      'content/a.md': `{{% hugo-encryptor "a" %}}\n${post('a')}{{% /hugo-encryptor %}}`
    },
    /^$/
  ]
])('--write leaves %j alone', (files, message) => {
  const cwd = folderWith(files)
  expect(topic(['--write', '.'], {cwd})).toEqual({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(message)
  })
  expect(contentsOf(cwd)).toEqual(files)
})

test('a pattern that only Go reads is followed, or gets a warning', () => {
  const cwd = folderWith({
    'hugo.toml': String.raw`ignoreFiles = ['(?si)(?P<a>B)[[:digit:]]\.md\z', '[[:punct:]]x']`,
    'content/a.md': post('a'),
    'content/b1.md': post('b')
  })
  expect(topic(['--check', '.'], {cwd})).toMatchObject({
    stdout: expect.stringMatching(/^content\/a.md.*\n$/),
    stderr: expect.stringContaining('Cannot follow `[[:punct:]]x`')
  })
})

test.each([
  'private: true',
  'publish: false',
  'visibility: private',
  'seo: {noindex: true}',
  'params: {noindex: yes}',
  'pubDate: 2999-01-01'
])('a page with `%s` is in no list, and is not sent', (field) => {
  const cwd = folderWith({
    'a.md': post('Oban'),
    'b.md': `---\n${field}\n---\n${post('Nightjar')}`
  })
  topic(['site', '.', '--llms-txt', 'llms.txt'], {cwd})
  topic(['--write', '.', '--writer-command', 'cat >> sent'], {cwd})

  for (const name of ['llms.txt', 'sent']) {
    expect(read(cwd, name)).toContain('Oban')
    expect(read(cwd, name)).not.toContain('Nightjar')
  }
})
