import fs from 'node:fs'
import {expect, test} from 'vitest'
import {mockModel, topicBeside} from '../../../test/mock-model.js'
import {
  contentsOf,
  folderWith,
  read,
  root,
  topic,
  writeFiles
} from '../../../test/run.js'

const sure =
  '# Tide gauges\n\nA tide gauge is an instrument that records the level of the sea.\n'
const weak = '# Knots\n\nSorry, it has been a while since I did that.\n'
const answer = 'How a tide gauge records the sea, in words that a writer chose.'
const record = '.topic-written.json'
const edit = (cwd, name, from, to) =>
  writeFiles(cwd, {[name]: read(cwd, name).replace(from, to)})

test('--remove restores each byte', () => {
  const heads = [
    '',
    '\uFEFF',
    '---\r\na: 1\r\n---\r\n',
    '---\ndescription: "" # later\n---\n',
    '---\ndescription:\n---\n',
    '---\n---\n',
    '---\n{a: 1}\n---\n',
    '+++\n[a]\nb = 1\n+++\n',
    '{\n  "a": 1\n}\n',
    'Title: A\n\n',
    '#+TITLE: A\n\n'
  ]
  const files = Object.fromEntries(
    heads.map((head, index) => [
      `${index}.md`,
      head + sure.replace('sea', `sea in port ${index}`)
    ])
  )
  const cwd = folderWith(files)

  expect(topic(['--write', '.'], {cwd})).toMatchObject({status: 0, stderr: ''})
  expect(
    read(cwd, record).match(/^ {4}\{.*"origin":"sentence"/gm)
  ).toHaveLength(heads.length)
  expect(topic(['--remove', '.'], {cwd}).status).toBe(0)
  expect(contentsOf(cwd)).toEqual(files)
})

test('ours is redone, found where it moves, and kept weak; an edited one is the author’s for good', () => {
  const cwd = folderWith({
    'a.md': sure,
    'b.md': weak,
    'c.md': sure.replace('sea', 'bay'),
    'd.md': sure.replace('sea', 'lake')
  })
  const run = (...args) => topic([...args, '.'], {cwd})

  expect(run('--write').stderr).toMatch(
    /^1 written description is weak.*topic review/
  )
  fs.renameSync(`${cwd}/b.md`, `${cwd}/moved.md`)
  expect(run('describe', '--weak').stdout).toMatch(/^moved.md\t[^\n]*\n$/)
  expect(
    JSON.parse(run('site', '--json').stdout).weakDescriptions
  ).toMatchObject([{id: 'moved.md'}])

  edit(cwd, 'a.md', /sea\.\n/, 'ocean.\n')
  edit(cwd, 'c.md', 'A tide', 'My tide')
  edit(cwd, 'd.md', '---\n', '---\npassword: a\n')
  expect(run('--check').status).toBe(0)
  expect(run('--check', '--refresh')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a.md\t.*ocean.\nd.md\tremoved.*\n$/)
  })
  run('--write', '--refresh')
  expect(read(cwd, 'a.md')).not.toContain('sea')

  edit(cwd, 'c.md', 'My tide', 'A tide')
  expect(run('--write', '--remove').stdout.match(/^\S+/gm)).toEqual([
    'a.md',
    'moved.md'
  ])
  expect(read(cwd, 'moved.md')).toBe(weak)
})

test.each([
  ['{', /JSON/],
  ['{"format": "unified-topic-written", "version": 3}', /newer/],
  [
    '{"format": "unified-topic-written", "version": 1, "pages": {"a.md": 1}}',
    /a.md.*damaged/
  ]
])('with the record %s, nothing is written', (text, message) => {
  const files = {[record]: text, 'a.md': sure}
  const cwd = folderWith(files)
  const {status, stderr} = topic(['--write', '.'], {cwd})

  expect([status, contentsOf(cwd)]).toEqual([1, files])
  expect(stderr).toMatch(new RegExp(`${record}.*${message.source}`))
})

test('a record of version 1 opens whole', () => {
  const cwd = folderWith(contentsOf(`${root}/fixtures/written/version-1`))
  expect(topic(['--check', '--refresh', '.'], {cwd}).status).toBe(0)
  topic(['--remove', '.'], {cwd})
  expect(contentsOf(cwd)).toEqual({
    'a.md': sure,
    'b.md': `---\ntitle: Knots\n---\n${weak}`
  })
})

test('a writer gets only published pages, one at a time, and a failure leaves its page', async () => {
  let [open, most] = [0, 0]
  const {baseUrl, requests} = await mockModel(async ({prompt}) => {
    most = Math.max(most, ++open)
    await new Promise((resolve) => setTimeout(resolve, 300))
    open--
    return prompt.includes('Knots')
      ? [400, {error: {message: 'Too knotty for sk-1'}}]
      : answer
  })
  const cwd = folderWith({
    ...Object.fromEntries([...'abcdef'].map((name) => [`${name}.md`, sure])),
    'knots.md': weak,
    'draft.md': `---\ndraft: true\n---\n${sure} Nightjar.`,
    'secret.md': `---\npassword: a\n---\n${sure} Nightjar.`
  })
  const run = (...args) =>
    topicBeside([...args, '--writer', baseUrl, '--model', 'm'], {
      cwd,
      env: {TOPIC_API_KEY: 'sk-1'}
    })

  expect((await run('--check', '.')).stderr).toMatch(
    /^7 pages would go .* \d+ tokens/
  )
  expect((await run('--check', '--weak', '.')).stderr).toMatch(
    /^1 page would go/
  )
  expect((await run('.')).status).toBe(2)
  expect(requests).toEqual([])

  expect(await run('--write', '.')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'knots.md: The service answered 400: Too knotty for [key]'
    )
  })
  expect([
    most,
    read(cwd, 'knots.md'),
    read(cwd, 'a.md').includes(answer)
  ]).toEqual([1, weak, true])
  await run('--write', '--refresh', '.')
  expect((await run('summarize', 'a.md')).stdout).toBe(`${answer}\n`)
  await run('summarize', 'draft.md')
  expect(requests).toHaveLength(9)
  expect(JSON.stringify(requests)).not.toContain('Nightjar')
})

test('a bad key stops the run', async () => {
  const {baseUrl, requests} = await mockModel(() => [
    401,
    {error: {message: 'Bad key'}}
  ])
  const files = Object.fromEntries(
    [...'abcdefghij'].map((name) => [`${name}.md`, sure])
  )
  const cwd = folderWith(files)
  const {status, stderr} = await topicBeside(
    ['--write', '.', '--writer', baseUrl, '--model', 'm'],
    {cwd}
  )

  expect([status, stderr.match(/Bad key/g).length, contentsOf(cwd)]).toEqual([
    1,
    1,
    files
  ])
  expect(requests.length).toBeLessThanOrEqual(4)
})

test('with a writer, --refresh replaces picked ones; without, it keeps a writer’s', () => {
  const cwd = folderWith({'a.md': sure})
  topic(['--write', '.'], {cwd})
  topic(['--write', '--refresh', '.', '--writer-command', `echo ${answer}`], {
    cwd
  })
  edit(cwd, 'a.md', /sea\.\n/, 'ocean.\n')

  expect(topic(['--write', '--refresh', '.'], {cwd}).stderr).toMatch(
    /^a.md: Kept/
  )
  expect(read(cwd, 'a.md')).toContain(answer)
})

test('review says what to run where there is no terminal', () => {
  expect(
    topic(['review', '.'], {cwd: folderWith({'a.md': weak})})
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('topic describe --weak')
  })
})

test('a sentence that opens three pages describes none, and --min-confidence holds back the unsure', () => {
  const shared =
    'This guide explains how to read the tide gauges of the Northern Harbours.'
  const names = ['Oban', 'Wick', 'Leith']
  const cwd = folderWith({
    ...Object.fromEntries(
      names.map((name) => [
        `${name}.md`,
        `# Tide gauges of ${name}\n\n${shared}\n\nThe gauge of ${name} stands at the end of the old stone pier.\n`
      ])
    ),
    'weak.md': weak
  })

  for (const args of [['describe'], ['site', '--json'], ['--check']]) {
    const {stdout} = topic([...args, '.'], {cwd})
    expect([
      stdout.includes(shared),
      stdout.includes('The gauge of Wick')
    ]).toEqual([false, true])
  }

  expect(
    topic(['--check', '--min-confidence', '0.5', 'weak.md'], {cwd})
  ).toMatchObject({status: 0, stdout: ''})
})

const six = Object.fromEntries(
  [...'abcdef'].map((name) => [`${name}.md`, sure])
)

async function askedWith(reply, cwd, ...flags) {
  const {baseUrl, requests} = await mockModel(reply)
  return {
    requests,
    ...(await topicBeside(
      ['--write', '.', '--writer', baseUrl, '--model', 'm', ...flags],
      {cwd}
    ))
  }
}

test('a model whose first answers mostly fail is too weak, and nothing is saved', async () => {
  const cwd = folderWith(six)
  const {status, stderr} = await askedWith(
    ({count}) => (count === 1 ? answer : 'Rewrite the page.'),
    cwd
  )

  expect([status, contentsOf(cwd)]).toEqual([1, six])
  expect(stderr).toMatch(/too weak: 3 of its first 4.*“Rewrite the page.”/)
})

test('three failures alike stop the run', async () => {
  const {requests} = await askedWith(
    () => [400, {error: {message: 'No'}}],
    folderWith(six)
  )
  expect(requests).toHaveLength(3)
})

test('asks several at a time if told to, and says to read the answers', async () => {
  let [open, most] = [0, 0]
  const reply = async () => {
    most = Math.max(most, ++open)
    await new Promise((resolve) => setTimeout(resolve, 300))
    open--
    return answer
  }
  const {stderr} = await askedWith(reply, folderWith(six), '--concurrency', '3')
  expect([most, stderr]).toEqual([
    3,
    expect.stringContaining('wrote 6 descriptions. Read them')
  ])
})

test('a refusal never replaces a written description', async () => {
  const cwd = folderWith({'a.md': sure})
  await askedWith(() => answer, cwd)
  fs.appendFileSync(`${cwd}/a.md`, '\nIt has a float.\n')
  const {requests} = await askedWith(() => 'Sorry.', cwd, '--refresh')
  expect([requests.length, read(cwd, 'a.md')]).toEqual([
    2,
    expect.stringContaining(answer)
  ])
})
