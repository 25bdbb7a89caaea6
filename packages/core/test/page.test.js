import {expect, test} from 'vitest'
import {
  skim,
  fieldIn,
  findFrontMatter,
  mayHaveFrontMatter,
  ownDescription,
  wantsNothing
} from '../src/page/index.js'
import {readPage} from '../src/page/read.js'

const body = '\nTides rise.\n'

test.each([
  '---\ntitle: A b\n---\n',
  '\uFEFF---\r\ntitle: A b\r\n---\r\n',
  '\n---\ntitle: A b\n---\n',
  ' ---\ntitle: A b\n---\n',
  '<!-- A note. -->\n---\ntitle: A b\n---\n',
  '\n+++\ntitle = "A b"\n+++\n',
  '--- yml\ntitle: A b\n---\n',
  '---json\n{\n"title": "A b"\n}\n---\n',
  '{\n  "title": "A b",\n  "x": {"y": "}"}\n}\n',
  '#+TITLE: A b\n#+DATE: 2020-01-01\n',
  'title: A b\ntags:\n- c\n---\n',
  '"title": "A b"\n;;;\n',
  ';;;\n"title": "A b"\n;;;\n',
  'Title: A b\nAuthors: Ann\n    Lee\n',
  '---\ntitle: C\ntitle: A b\n---\n',
  "---\n  title: 'A b' # c\n  x: 1\n---\n"
])('reads %j, with a parser and without', (matter) => {
  const {
    data,
    matter: {end}
  } = readPage(matter + body)
  expect([data.title, end]).toEqual(['A b', matter.length])
  expect(fieldIn(skim(matter + body), ['title'])).toBe('A b')
})

test.each([
  'title: "A\nb"\nx: 1',
  "title: 'A\nb'",
  '{title: A b}',
  'x: [1,\n2]\ntitle: A b'
])('parses %j', (yaml) => {
  expect(readPage(`---\n${yaml}\n---\n`).data.title).toBe('A b')
})

test('reads nested fields with no parser, and none that it cannot be sure of', () => {
  const data = skim(
    '---\na:\n  b: 1.10\nc: one\n  two\nd: |\n  e: f\ng: [h]\n---\n'
  )
  expect(
    [['a', 'b'], ['b'], ['c'], ['d'], ['e'], ['g']].map((path) =>
      fieldIn(data, path)
    )
  ).toEqual(['1.10', undefined, 'one two', 'e: f', undefined, undefined])
})

test.each([
  ['Note: mind the gap.\n\nMore.', true],
  ['Note: a heading\n---\n\nMore.', true],
  ['# c\n---\ntitle: A\n---\n', true],
  ['----\ntitle: A\n----\n', true],
  ['\n---\n\nA rule above.\n\n---\n', false],
  ['https://example.com\n\nMore.', false],
  ['# Title\n\nA list: one.', false]
])('finds none in %j', (text, inDoubt) => {
  expect([findFrontMatter(text), mayHaveFrontMatter(text)]).toEqual([
    undefined,
    inDoubt
  ])
})

test.each([
  ['description: "" # later', true],
  ['Description: ""', true],
  ['topic: north', true],
  ['Description: Mine.', false],
  ['a: &a {description: Mine.}\n<<: *a', false],
  ['head:\n  - - meta\n    - name: description\n      content: Mine.', false],
  ['topic: no', false],
  ['password: 1234', false]
])('with %j, a page wants a description: %j', (yaml, wants) => {
  const {data} = readPage(`---\n${yaml}\n---\n`)
  expect(!wantsNothing(data) && !ownDescription(data)).toBe(wants)
})

test.each([
  'password: false',
  'password: False # for now',
  'password: "false"',
  'description: >-\n  One\n  two.\ndraft: true',
  'description: "One\n  two."',
  'hero:\n  tagline: One\n    two.'
])('the scanner agrees with the parser on %j', (yaml) => {
  const source = `---\n${yaml}\n---\n`
  expect(skim(source)).toEqual(readPage(source).data)
})
