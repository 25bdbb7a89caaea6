import {expect, test} from 'vitest'
import {corpus} from '../../../fixtures/corpus.js'
import {folderWith, read, topic} from '../../../test/run.js'

const good = 'Tide gauges record the height of the sea in each harbour.'

const cwd = folderWith({
  'hugo.toml': '[permalinks]\nposts = "/:year/:slug/"',
  ...Object.fromEntries(
    corpus.map(({id, text}) => [`content/notes/${id}.md`, text])
  ),
  'content/posts/gauge.md': `---\ntitle: Tide <gauges>\ndate: 2026-01-02\n---\n\nIt rained all week.\n\n${good}`,
  'content/posts/short.md': 'Too short.',
  'content/posts/own.md': '---\ndescription: >\n  Mine.\n---\n\nToo short.',
  'layouts/notes.md': 'No page.'
})
const run = (...args) => topic(args, {cwd})
const json = (...args) => JSON.parse(run(...args, '--json').stdout)

test('topic describe gives descriptions, and lists the pages that need an author', () => {
  expect(run('describe', 'content/posts/gauge.md').stdout).toBe(`${good}\n`)
  expect(run('describe', 'content/posts', '--weak').stdout).toBe(
    'content/posts/short.md\ttoo short\tToo short.\n'
  )
  expect(json('describe', 'content/posts/short.md')).toMatchObject({
    description: 'Too short.',
    weak: true,
    reason: 'too-short'
  })
  expect(
    topic(['describe', '--variables', 'site.name=Tides'], {
      input: '{{ site.name }} is a site.'
    }).stdout
  ).toBe('Tides is a site.\n')
})

test('--write gives the description, and with --first the topic', () => {
  const check = (...flags) =>
    json('--check', 'content/posts/gauge.md', ...flags).description
  expect([check(), check('--first'), check('-n', '1')]).toEqual([
    good,
    'It rained all week.',
    'It rained all week.'
  ])
})

test('topic site prints a table, and writes a report and llms.txt that it may replace', () => {
  const args = [
    'site',
    '.',
    '--report',
    'report.html',
    '--llms-txt',
    'llms.txt',
    '--base-url',
    'https://example.com'
  ]

  for (const {status, stdout} of [run(...args), run(...args)]) {
    expect(status).toBe(0)
    expect(stdout).toMatch(
      /^Page +Most related +Suggested tags\n(?:content\/.*\n)+$/
    )
  }

  expect(read(cwd, 'llms.txt')).toContain(
    `- [Tide \\<gauges\\>](https://example.com/2026/tide-gauges/): ${good}`
  )
  expect(read(cwd, 'report.html')).toMatch(
    /need an author[^]*short\.md[^]*too short/
  )
  expect(read(cwd, 'report.html')).not.toMatch(/<gauges/)
  expect(
    run('site', 'content', '--llms-txt', 'content/posts/own.md').status
  ).toBe(2)
})

test('topic site and topic model agree on titles, tags and related pages', () => {
  const {pages} = json('site', 'content')
  const {documents, topics} = json('model', 'content', '-k', '3')

  expect(pages[0].path).toBe(pages[0].id.replace('content/', ''))
  expect(documents).toMatchObject(
    pages.map(({id, related, suggestedTags, title}) => ({
      id,
      title,
      tags: suggestedTags.map(({name}) => name),
      related: related.map(({id}) => ({id}))
    }))
  )
  expect(new Set(topics.flatMap(({label}) => label.split(', '))).size).toBe(9)
})

test('a folder named like a command is still read', () => {
  expect(topic(['site'], {cwd: folderWith({'site/a.md': good})}).stdout).toBe(
    `site/a.md\t${good}\n`
  )
})
