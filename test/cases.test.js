import remarkMdx from 'remark-mdx'
import {extractTopic, splitSentences} from 'unified-topic'
import remarkTopic, {topicStringify} from 'unified-topic/remark'
import {expect, test} from 'vitest'
import cases from '../fixtures/cases.json'
import {markdown} from './render.js'

import {folderWith, topic} from './run.js'

const group = (name) => cases.filter((each) => each.group === name)

test.each(group('topic'))(
  'topic: $id',
  ({format, input, options, expected}) => {
    expect(
      extractTopic(input, {...options, format, removeBackticks: true})
    ).toBe(expected)
    if (format !== 'markdown' && format !== 'mdx') return

    const processor = markdown()
      .use(format === 'mdx' ? [remarkMdx] : [])
      .use(remarkTopic, options)
      .use(topicStringify)
    expect(String(processor.processSync(input))).toBe(expected)
  }
)

test.each(group('split'))('split: $id', ({input, options, expected}) => {
  expect(splitSentences(input, options)).toEqual(expected)
})

test.each(group('file'))('file: $id', ({filename, input, expected}) => {
  expect(topic([filename], {cwd: folderWith({[filename]: input})})).toEqual({
    status: 0,
    stdout: `${expected}\n`,
    stderr: ''
  })
})
