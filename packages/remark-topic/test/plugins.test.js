import rehypeStringify from 'rehype-stringify'
import rehypeTopic from 'rehype-topic'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {cases} from '../../../fixtures/cases.js'
import remarkTopic, {remarkComments, remarkHeaders} from '../src/index.js'

const remark = unified().use(remarkParse).use(remarkStringify).freeze()
const process = (text, plugins, data) =>
  remark()
    .use(plugins)
    .processSync(new VFile({value: text, data: data ?? {}}))

test('sets the topic, its details and the description', () => {
  expect(
    process('# T\n\nCall `a` now. More.', [[remarkTopic, {maxChars: 6}]]).data
  ).toEqual({
    topic: 'Call a',
    topicDetails: {
      position: {
        start: {line: 3, column: 1, offset: 5},
        end: {line: 3, column: 9, offset: 13}
      },
      truncated: true
    },
    meta: {description: 'Call a'}
  })
})

test('sets nothing where there is no prose, or the page is turned off', () => {
  expect(process('# T', [remarkTopic]).data).toEqual({})
  expect(
    process('A is.', [remarkTopic], {matter: {topic: false}}).data
  ).toEqual({matter: {topic: false}})
})

test.each([
  [{matter: {description: 'Own.'}}, {}, undefined],
  [{meta: {description: 'Own.'}}, {}, 'Own.'],
  [{matter: {description: ' '}, meta: {description: ''}}, {}, 'A is.'],
  [{}, {meta: false}, undefined]
])('with %j and %j the description is %j', (data, options, expected) => {
  const file = process('A is.', [[remarkTopic, options]], data)
  expect(file.data.meta?.description).toBe(expected)
  expect(file.data.topic).toBe('A is.')
})

test('never changes the tree', () => {
  for (const [text] of cases) {
    const tree = remark.parse(text)
    const before = structuredClone(tree)
    remark()
      .use(remarkTopic, {handleHeaders: true, keepMd: true, keepTags: true})
      .runSync(tree, text)
    expect(tree).toEqual(before)
  }
})

test('reads a tree that has no source or positions', () => {
  const file = new VFile()
  const children = [
    {type: 'paragraph', children: [{type: 'text', value: 'A is. B is.'}]}
  ]
  remark().use(remarkTopic).runSync({type: 'root', children}, file)
  expect(file.data.topic).toBe('A is.')
})

test('refuses bad options when it is attached', () => {
  expect(() => remark().use(remarkTopic, {maxChars: 'a'}).freeze()).toThrow(
    /`maxChars`/
  )
})

test.each([
  [
    remarkMdx,
    "import A from 'a'\n\n<Note>No way.</Note>\n\n{/* No. */}\n\nTides{' '}<b>rise</b> \\{x} {a}high.",
    'Tides rise {x} {a}high.'
  ],
  [
    remarkDirective,
    ':::note\nNo way.\n:::\n\n::video[No way.]\n\nAt 10:30 :abbr[UTC] it rises.',
    'At 10:30 UTC it rises.'
  ],
  [
    remarkMath,
    '$$\na\n$$\n\nIt is $k$ times $12 or $15. More.',
    'It is k times $12 or $15.'
  ]
])('reads the nodes of extension %#', (extension, text, expected) => {
  expect(process(text, [extension, remarkTopic]).data.topic).toBe(expected)
})

test('runs on into a list that follows with no blank line', () => {
  expect(
    process('Pack\n- bread\n- tea.\n- More.', [remarkTopic]).data.topic
  ).toBe('Pack bread tea.')
})

test('leaves comment markers alone unless they are named', () => {
  expect(process('// A is.', [remarkTopic]).data.topic).toBe('// A is.')
  const options = {commentSignifiers: ['/*', '//']}
  expect(
    process('/**\n * A is.\n */', [[remarkTopic, options]]).data.topic
  ).toBe('A is.')
  expect(String(process('// A is.', [[remarkComments, options]]))).toBe(
    'A is.\n'
  )
})

test('removes comments', () => {
  const text =
    '<!-- a -->\n\n[//]: # (b)\n\nC<!-- d --> e.\n\n<p title="<b>">f<!-- g --></p>'
  expect(String(process(text, [remarkComments]))).toBe(
    'C e.\n\n<p title="<b>">f</p>\n'
  )
})

test('removes headers, or folds them', () => {
  const text = '# A\n\n## B\n\nC is.\n\n# D\n\n- e'
  expect(String(process(text, [remarkHeaders]))).toBe('C is.\n\n* e\n')
  expect(
    String(process(text, [[remarkHeaders, {handleHeaders: true}]]))
  ).toMatch(/^A: B: C is\.\n\nD:/)
})

test.each([
  {handleHeaders: '. '},
  {handleHeaders: true, sentenceCount: 3},
  {excerptMarker: 'more'}
])('gives one topic alone and in steps, with %j', (options) => {
  for (const text of [
    ...cases.map(([each]) => '# A title\n\n' + each),
    'A is. B is.<!-- more --> C is.'
  ]) {
    const {topic} = process(text, [[remarkTopic, options]]).data
    const steps = [remarkComments, remarkHeaders, remarkTopic].map((plugin) => [
      plugin,
      options
    ])
    expect(process(text, steps).data.topic, text).toBe(topic)
  }
})

test('carries a folded header over to rehype once', () => {
  const file = unified()
    .use(remarkParse)
    .use(remarkHeaders, {handleHeaders: true})
    .use(remarkRehype)
    .use(rehypeTopic)
    .use(rehypeStringify)
    .processSync('# A\n\nB is.')
  expect([String(file), file.data.topic]).toEqual([
    '<p>A: B is.</p>',
    'A: B is.'
  ])
})
