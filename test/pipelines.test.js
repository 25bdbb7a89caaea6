import {createRequire} from 'node:module'
import rehypeParse from 'rehype-parse'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {extractDescription, extractTopic} from 'unified-topic'
import {extractExcerpt, rehypeExcerpt} from 'unified-topic/excerpt'
import {Lda} from 'unified-topic/lda'
import {topicLength} from 'unified-topic/lint'
import {rehypeDescription, rehypeTopic} from 'unified-topic/rehype'
import {
  remarkDescription,
  remarkTopic,
  topicStringify
} from 'unified-topic/remark'
import {remarkSummary, summarize} from 'unified-topic/summarize'
import {expect, test, vi} from 'vitest'

const text = 'It rained, so I stayed in.'
const process = (plugins, input = text) =>
  unified().use(plugins).use(topicStringify).processSync(input)

test.each([
  [[remarkParse], /add `remarkTopic`/],
  [[remarkParse, rehypeTopic], /use `remarkTopic`/],
  [[rehypeParse, remarkTopic], /use `rehypeTopic`/],
  [[remarkParse, remarkTopic, rehypeDescription], /use `remarkDescription`/]
])(
  'a pipeline that is put together wrongly says how to mend it: %#',
  (plugins, message) => {
    expect(process(plugins).messages.map(String)).toEqual([
      expect.stringMatching(message)
    ])
  }
)

test('a page with no prose is no mistake', () => {
  expect(process([remarkParse, remarkTopic], '# A').messages).toEqual([])
})

test.each([
  [remarkParse, remarkDescription],
  [rehypeParse, rehypeDescription]
])('minConfidence holds a weak description back: %#', (parser, plugin) => {
  const dataOf = (minConfidence) =>
    process([parser, [plugin, {minConfidence}]]).data
  expect([dataOf(0).meta.description, dataOf(0.9)]).toEqual([text, {}])
})

test.each([
  (options) => extractTopic(text, options),
  (options) => extractDescription(text, options),
  (options) => extractExcerpt(text, options),
  (options) => summarize({text, ...options}),
  (options) => new Lda(options, [{id: 1, text}]),
  remarkTopic,
  remarkDescription,
  rehypeTopic,
  rehypeDescription,
  rehypeExcerpt,
  remarkSummary
])('a mistyped option gets a warning: %#', async (call) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await call({language: 'en'})
  await call({maxChar: 9})
  const {calls} = warn.mock
  expect(calls).toEqual([[expect.stringContaining('`maxChar`')]])
  warn.mockRestore()
})

test.each([
  'docusaurus',
  'eleventy',
  'eslint',
  'front-matter',
  'next',
  'vitepress'
])('require gives the plugin for %s itself', async (name) => {
  const required = createRequire(import.meta.url)(`unified-topic/${name}`)
  expect(required.default).toBe(required)
  expect(typeof (required.configs?.recommended ?? required)).toBe(
    name === 'eslint' ? 'object' : 'function'
  )
})

test('a lint rule has a name of its own, for a file of JSON', async () => {
  expect((await import('unified-topic/lint/topic-length')).default).toBe(
    topicLength
  )
})
