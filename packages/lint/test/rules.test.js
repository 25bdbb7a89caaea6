import {Linter} from 'eslint'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import plugin from '../src/eslint.js'
import preset, {
  topicDescriptionPresent,
  topicDescriptionUnique,
  topicLength
} from '../src/index.js'

async function remark(value, plugins, path) {
  const file = new VFile({value, path})
  const processor = unified().use(remarkParse).use(plugins)
  await processor.run(processor.parse(file), file)
  return file.messages.map(
    ({column, line, ruleId}) => `${line}:${column} ${ruleId}`
  )
}

const eslint = (text, config, name) =>
  new Linter()
    .verify(text, config, name)
    .map(({column, line, ruleId}) => `${line}:${column} ${ruleId.slice(6)}`)

const sound = 'Tides rise and fall twice a day.'

test.each([
  [sound],
  ['# tides\n\n> Tide tables for any port'],
  ['潮汐每天涨落两次。'],
  [`---\ndescription: Tide tables for any port\n---\n\nHi.`],
  ['---\ntopic: false\n---\n'],
  ['# Tides\n\nThe tide tables of this site have three parts:\n\n```\na\n```'],
  ['# Tides\n\n{% include tides.md %}'],
  ['---\nredirect_to: /tides/\n---\n'],
  [
    `# Tides\n\nHi!\n\nTides rise and fall twice a day in every harbour of the world.`
  ],
  [`${'word '.repeat(50)}ends.`, '1:1 topic-length'],
  ['# Title\n', '1:1 topic-present'],
  ['# Title\n\nToo short.', '3:1 topic-length'],
  [
    `+++\na = 1\ndescription = "${'long '.repeat(40)}"\n+++\n\n${sound}`,
    '3:1 topic-length'
  ],
  ['In this short post, I will look at tides.', '1:1 topic-no-filler'],
  ['# Title\n\nTides rise and fall because of the', '3:1 topic-complete'],
  ['---\ndescription: Tides rise and fall and...\n---\n', '2:1 topic-complete'],
  ['Tides rise and fall twice a', '1:1 topic-complete'],
  ['Tides rise and fall twice', '1:1 topic-complete'],
  ['Tides rise (and fall twice a day.', '1:1 topic-complete']
])('both linters judge %j alike', async (text, ...expected) => {
  expect(await remark(text, preset)).toEqual(expected)
  expect(eslint(text, plugin.configs.markdown, 'a.md')).toEqual(expected)
})

test('takes bounds for the length', async () => {
  expect(await remark(sound, [[topicLength, {max: 20}]])).toEqual([
    '1:1 topic-length'
  ])
  expect(await remark('Hi.', [[topicLength, {min: 0}]])).toEqual([])
})

test('has rules to opt into', async () => {
  expect(await remark(sound, [topicDescriptionPresent])).toEqual([
    '1:1 topic-description-present'
  ])
  const unique = (text, path) => remark(text, [topicDescriptionUnique], path)
  expect([await unique(sound, 'a.md'), await unique(sound, 'a.md')]).toEqual([
    [],
    []
  ])
  expect(await unique(sound, 'b.md')).toEqual(['1:1 topic-description-unique'])
  expect([
    await unique('Now it differs.', 'a.md'),
    await unique(sound, 'b.md')
  ]).toEqual([[], []])
})

test.each([
  ['/** Adds {@link Tide} values. */'],
  ['/** @type {number} */'],
  ['/** router */'],
  ['/** @experimental */ /** @default 3 */'],
  ['/**\n * @module\n * Adds tides.\n */'],
  ['/** Follows https://example.com/tides */'],
  ['/**\n * Takes these three kinds of tide:\n *\n * - spring\n */'],
  ['/** Copyright 2020 Example. */'],
  ['/* no doc comment */ // nor this'],
  ['\n/** @param a The first. */', '2:1 doc-summary-present'],
  [
    '/**\n * Adds tides\n * @param a The first.\n */',
    '2:4 doc-summary-complete'
  ],
  [`/** Adds ${'many '.repeat(40)}tides. */`, '1:5 doc-summary-length']
])('judges the doc comment %j', (text, ...expected) => {
  expect(eslint(text, plugin.configs.recommended, 'a.js')).toEqual(expected)
})

test.each([
  ['/** Adds tides */', '/** Adds tides. */'],
  ['/** Adds `tides`*/', '/** Adds `tides`.*/'],
  [
    '/**\r\n * Adds a {@link Tide}\r\n * @param a The first\r\n */',
    '/**\r\n * Adds a {@link Tide}.\r\n * @param a The first\r\n */'
  ],
  [
    '/** Adds [tides](https://example.com) */',
    '/** Adds [tides](https://example.com). */'
  ],
  ['/** Adds tides to the */', '/** Adds tides to the */']
])('fixes %j', (text, fixed) => {
  expect(
    new Linter().verifyAndFix(text, plugin.configs.recommended, 'a.js').output
  ).toBe(fixed)
})

test.each([
  ['title: T', 'topic-present'],
  ['description: Hi.', 'topic-length'],
  ['description: In this article we will look at tides.', 'topic-no-filler'],
  ['description: Tides rise and fall and...', 'topic-complete']
])('a comment after the front matter %j turns %s off', async (matter, id) => {
  const page = (comment) =>
    `---\n${matter}\n---\n\n<!--${comment}-->\n\n# Title\n`

  expect(await remark(page('lint disable other'), preset)).toHaveLength(1)
  for (const comment of [
    'lint disable',
    `lint disable ${id}`,
    `lint ignore ${id}`
  ])
    expect(await remark(page(comment), preset)).toEqual([])
  expect(
    eslint(
      page(` eslint-disable topic/${id} `),
      plugin.configs.markdown,
      'a.md'
    )
  ).toEqual([])
})

test('input past a limit is a message', async () => {
  let tree = {type: 'paragraph', children: [{type: 'text', value: sound}]}
  for (let depth = 0; depth < 20_000; depth++)
    tree = {type: 'blockquote', children: [tree]}
  const file = new VFile('')
  await unified()
    .use(preset)
    .run({type: 'root', children: [tree]}, file)

  expect(file.messages.map(({reason}) => reason)).toEqual([
    expect.stringContaining('limit of 512')
  ])
  expect(
    eslint(`/** ${'> '.repeat(600)}a */`, plugin.configs.recommended, 'a.js')
  ).toEqual(['1:1 doc-summary-present'])
})

test('tells ESLint its version, messages and defaults', () => {
  expect(plugin.meta.version).toMatch(/^\d+\.\d+\.\d+$/)
  expect(plugin.rules['topic-length'].meta.defaultOptions).toEqual([
    {min: 15, max: 160}
  ])
  expect(
    new Linter().verify('/** Adds tides */', plugin.configs.recommended)[0]
      .messageId
  ).toBe('noStop')
})
