import eleventy from 'unified-topic/eleventy'
import {expect, test} from 'vitest'
import {render} from '../../../test/render.js'
import {folderWith, read, topic} from '../../../test/run.js'
import {analyzeSite} from '../src/index.js'

const shared =
  'This guide explains how to read the tide gauges of the Northern Harbours.'
const about = (name) =>
  `The gauge of ${name} stands at the end of the old stone pier.`
const names = ['Oban', 'Wick', 'Leith']
const texts = {
  ...Object.fromEntries(
    names.map((name) => [
      name,
      `# Tide gauges of ${name}\n\n${shared}\n\n${about(name)}\n`
    ])
  ),
  Bare: `# Bare\n\n${shared}\n`
}
const expected = [...names.map(about), ''].sort()
const filesOf = (extension, make) =>
  Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [
      `public/${name}.${extension}`,
      make(text, name)
    ])
  )
const html = (text, name) =>
  `<!doctype html><title>${name}</title><meta name="description" content="A site."><main>${render(text)}</main>`
const entriesIn = (text) =>
  text
    .match(/^- .*/gm)
    .map((line) => line.split('): ')[1] ?? '')
    .sort()

test('sources, built pages and a host give one answer for a site', () => {
  const sources = folderWith(filesOf('md', String))
  const built = folderWith(filesOf('html', html))
  const filters = {}
  const all = Object.values(texts).map((text) => ({
    content: render(text),
    data: {}
  }))
  eleventy({addFilter: (name, filter) => (filters[name] = filter)})

  for (const cwd of [sources, built])
    topic(['site', 'public', '--llms-txt', 'list.txt'], {cwd})
  topic(['postbuild', 'public', '--llms'], {cwd: built})
  const written = topic(['--write', 'public'], {cwd: sources}).stdout

  expect(entriesIn(read(sources, 'list.txt'))).toEqual(expected)
  expect(entriesIn(read(built, 'list.txt'))).toEqual(expected)
  expect(entriesIn(read(built, 'public/llms.txt'))).toEqual(expected)
  expect(written.match(/(?<=\t).*/g).sort()).toEqual(expected.slice(1))
  expect(
    all
      .map(({content}) =>
        filters.description.call({ctx: {collections: {all}, content}}, content)
      )
      .sort()
  ).toEqual(expected)
})

test('no page of a built site is related to a list of its pages', () => {
  const list = names
    .map(
      (name) => `## [Tide gauges of ${name}](/${name}.html)\n\n${about(name)}`
    )
    .join('\n\n')
  const cwd = folderWith({
    ...filesOf('html', html),
    'public/tags/sea.html': html(list, 'Sea')
  })
  const {pages} = JSON.parse(topic(['site', 'public', '--json'], {cwd}).stdout)
  const related = pages.flatMap((page) => page.related.map(({id}) => id))

  expect(related).toContain('public/Oban.html')
  expect(related).not.toContain('public/tags/sea.html')
})

test.each([
  ['## Gauges\n\nText.\n\n## More', 'Gauges'],
  ['### Gauges\n\nText.', 'Gauges'],
  ['### Part one\n\n# Gauges\n\nText.', 'Gauges'],
  ['Some text stands here.\n\n## More', '']
])('the title of %j is %j', (text, title) => {
  expect(analyzeSite([{id: 'a', text}]).pages[0].title).toBe(title)
})

test.each([
  [{'mkdocs.yml': 'nav:\n  - Sea:\n    - Gauges: ./a.md'}],
  [{'mkdocs.yml': 'pages:\n  - Gauges: a.md'}],
  [{'mkdocs.yml': 'INHERIT: base.yml', 'base.yml': 'nav: [Gauges: a.md]'}]
])('a page has the title that %j gives it', (files) => {
  const cwd = folderWith({...files, 'docs/a.md': shared})
  expect(
    JSON.parse(topic(['site', '.', '--json'], {cwd}).stdout).pages[0].title
  ).toBe('Gauges')
})
