import rehypeParse from 'rehype-parse'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {extractTopic} from 'unified-topic'
import rehypeTopic, {rehypeComments, rehypeHeaders} from 'unified-topic/rehype'
import remarkTopic, {
  remarkComments,
  remarkHeaders,
  topicStringify
} from 'unified-topic/remark'
import {describe, expect, test} from 'vitest'
import {cases} from '../fixtures/cases.js'
import pitfalls from '../fixtures/pitfalls.json'
import {markdown, render} from './render.js'

const run = (processor, text) =>
  String(processor.use(topicStringify).processSync(text))
const topic = (text, options) =>
  extractTopic(text, {removeBackticks: true, ...options})

const ways = {
  extractTopic: topic,
  'extractTopic, with a mark and CRLF': (text) =>
    topic('\uFEFF' + text.replaceAll('\n', '\r\n')),
  'extractTopic, with CR': (text) => topic(text.replaceAll('\n', '\r')),
  remark: (text, options) =>
    run(unified().use(remarkParse).use(remarkTopic, options), text),
  'remark, with a mark and CRLF': (text) =>
    ways.remark('\uFEFF' + text.replaceAll('\n', '\r\n')),
  'remark with GFM': (text, options) =>
    run(markdown().use(remarkTopic, options), text),
  'remark, in steps': (text) =>
    run(
      markdown().use(remarkComments).use(remarkHeaders).use(remarkTopic),
      text
    ),
  'extractTopic, rendered': (text, options) =>
    topic(render(text), {...options, format: 'html'}),
  'rehype, in steps': (text) =>
    run(
      unified()
        .use(rehypeParse)
        .use(rehypeComments)
        .use(rehypeHeaders)
        .use(rehypeTopic),
      render(text)
    )
}

describe.each(Object.entries(ways))('%s', (name, way) => {
  // Rendering lower-cases a component's name, makes an element of `<figure>`, and takes two rules for front matter.
  const lost = /render|rehype/.test(name)
    ? /^(?:<Callout|\{\{<figure|---\n\n)/
    : /GFM|steps/.test(name)
      ? /^---\n\n/
      : /(?!)/

  test.each(cases.filter(([text]) => !lost.test(text)))(
    '%j',
    (text, expected) => {
      expect(way(text)).toBe(expected)
    }
  )
})

test.each(pitfalls)('pitfall $id', ({format, input, options, expected}) => {
  expect(topic(input, {...options, format})).toBe(expected)
  expect(topic(input, options)).toBe(expected)
  if (format === 'comment' || format === 'text') return
  expect(ways.remark(input, options)).toBe(expected)
  expect(ways['remark with GFM'](input, options)).toBe(expected)
  expect(ways['extractTopic, rendered'](input, options)).toBe(expected)
})
