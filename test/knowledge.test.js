import fs from 'node:fs'
import path from 'node:path'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {extractDescription, extractTopic, splitSentences} from 'unified-topic'
import remarkTopic, {topicStringify} from 'unified-topic/remark'
import {describe, expect, test} from 'vitest'
import {languages} from '../dist/extract/comments/languages/index.js'
import {topicOf} from '../dist/extract/extract-topic.js'
import {stages} from '../dist/core/prose/dialects/engine/dialect.js'
import {ordered} from '../dist/core/prose/dialects/engine/signs.js'
import {resolveOptions} from '../dist/core/prose/index.js'
import {root} from './run.js'

/** Load the table of cases beside each file of a folder; a file with none fails. */
function tablesIn(folder) {
  const names = fs
    .readdirSync(path.join(root, folder))
    .filter((name) => name.endsWith('.ts') && name !== 'index.ts')

  return Promise.all(
    names.map(async (name) => [
      name.slice(0, -3),
      (await import(path.join(root, folder, name.replace(/ts$/, 'cases.js'))))
        .default
    ])
  )
}

const run = (text, options) =>
  unified()
    .use(remarkParse)
    .use(remarkTopic, options)
    .use(topicStringify)
    .processSync(text)

const dialectTables = await tablesIn('packages/core/src/prose/dialects')

test('within a stage, the order of dialects makes no difference', () => {
  const cases = dialectTables.flatMap(([, table]) => table)
  const topics = () =>
    cases.map(([text, , options]) =>
      extractTopic(text, {format: 'markdown', ...options})
    )
  const usual = topics()
  const before = [...ordered]
  const stageOf = ({dialect}) => stages.indexOf(dialect.stage ?? 'markup')

  ordered.reverse().sort((a, b) => stageOf(a) - stageOf(b))
  const reversed = topics()
  ordered.splice(0, Infinity, ...before)
  expect(reversed).toEqual(usual)
})

test('a site can have syntax of its own', () => {
  const dialects = [
    {
      comments: [{opens: /@@\(/, closes: /\)@@/}],
      regions: [{opens: /^@aside/, closes: /@end$/, role: 'aside'}],
      blocks: [{pattern: /^@meta /, role: 'code'}],
      inline: [
        {pattern: /@b\((?<text>.*?)\)/},
        {pattern: /\{\{ (\w+) \}\}/, words: ([, name]) => name.toUpperCase()}
      ]
    }
  ]
  const text =
    '@meta a b c.\n\n@aside Mind this.\n\nAnd this. @end\n\nThe @@(old)@@ {{ noaa }} gauge @b(records) the sea.'

  for (const extract of [extractTopic, extractDescription])
    expect(extract(text, {dialects})).toBe('The NOAA gauge records the sea.')
  expect(() =>
    extractTopic('', {dialects: [{inline: [{pattern: 'a'}]}]})
  ).toThrow('`dialects.inline.pattern`')
})

describe.each(dialectTables)('%s', (_, cases) => {
  test.each(cases.map((each) => [each]))('%j', ([text, expected, options]) => {
    const topic = (source) =>
      extractTopic(source, {
        format: 'markdown',
        removeBackticks: true,
        ...options
      })
    expect([topic(text), topic(text.replaceAll('\n', '\r\n'))]).toEqual([
      expected,
      expected
    ])
    if (!options?.format) expect(String(run(text, options))).toBe(expected)
  })
})

describe.each(await tablesIn('packages/core/src/languages/locales'))(
  '%s',
  (language, {topic, next, skipped}) => {
    test('splits, whether or not the language is named', () => {
      expect(splitSentences(`${topic} ${next}`, {language})).toEqual([
        topic,
        next
      ])
      expect(extractTopic(`${topic} ${next}`)).toBe(topic)
    })

    test.each(skipped)('skips %j', (opening) => {
      expect(extractTopic(`# Title\n\n${opening}\n\n${topic} ${next}`)).toBe(
        topic
      )
    })
  }
)

describe.each(await tablesIn('packages/extract/src/comments/languages'))(
  '%s',
  (name, cases) => {
    const extension =
      {
        csharp: 'cs',
        javascript: 'js',
        kotlin: 'kt',
        python: 'py',
        ruby: 'rb',
        rust: 'rs',
        shell: 'sh'
      }[name] ?? name

    test.each(cases)('%j', (source, expected) => {
      for (const text of [source, source.replaceAll('\n', '\r\n')])
        expect(
          topicOf(text, resolveOptions(), languages.get(extension))?.text ?? ''
        ).toBe(expected)
    })
  }
)

test('the details tell of a hole', () => {
  expect(run('{{ a }} is a tool.').data.topicDetails.unresolved).toBe(true)
  expect(
    run('{{ a }} is a tool.', {variables: {a: 'It'}}).data.topicDetails
  ).not.toHaveProperty('unresolved')
})
