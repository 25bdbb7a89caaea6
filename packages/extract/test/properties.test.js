import {findTopic, resolveOptions} from '@unified-topic/core/prose'
import fc from 'fast-check'
import {fromMarkdown} from 'mdast-util-from-markdown'
import rehypeParse from 'rehype-parse'
import rehypeTopic from 'rehype-topic'
import remarkTopic from 'remark-topic'
import {readMdast} from 'remark-topic/read'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {cases} from '../../../fixtures/cases.js'
import {build, hardInputs} from '../../../test/hard-inputs.js'
import {markdown, render} from '../../../test/render.js'
import {extractTopic, LimitError} from '../src/index.js'
import {topicOf} from '../src/extract-topic.js'
import {Budget} from '../src/limits.js'
import {Definitions} from '../src/markdown/definitions.js'
import {parseMarkdown} from '../src/markdown/parse.js'

const inline = [
  'Tides rise',
  ' they fall',
  '. ',
  ' ',
  ' ',
  '*',
  '**',
  '_',
  '`',
  '[',
  ']',
  '(u)',
  '![',
  '[a]',
  '[b][a]',
  '[]',
  '*b*',
  '**c d**',
  '`e`',
  '[f](g)',
  '[f](g&h)',
  '(g&lt;)',
  '<i>',
  '</i>',
  '[![h](i)](j)',
  '!',
  '&',
  '<',
  '\\',
  ':',
  'é',
  '😀'
]
const starts = [
  '\n',
  '\n\n',
  '\n\n',
  '\n\n',
  '\r\n',
  '\n# ',
  '\n- ',
  '\n\n1. ',
  '\n> ',
  '\n    ',
  '\n  ',
  '\n```\n',
  '\n\n~~~\n',
  '\n===\n',
  '\n\n[z]: h\n',
  '\n\n<div>',
  '</div>\n\n',
  '\n\n<!--',
  '-->',
  '\n\n<pre>',
  '</pre>'
]
const textOf = (parts) =>
  fc.string({unit: fc.constantFrom(...parts), maxLength: 30, size: 'max'})
const documents = fc
  .tuple(textOf([...inline, ...inline, ...starts]), fc.boolean())
  .map(([text, defined]) =>
    defined && !/```|~~~|<!--|<pre/.test(text) ? `${text}\n\n[a]: /url\n` : text
  )

test('the short parse gives the topic of the full one', () => {
  fc.assert(
    fc.property(
      documents,
      fc.integer({min: 1, max: 4}),
      (source, sentenceCount) => {
        // Against the specification, micromark sees no empty list item after indented code.
        fc.pre(!/\n {4}[^]*\n(?:1\.|-) [ *]*(?:[\r\n]|$)/.test(source))
        const options = {
          format: 'markdown',
          removeBackticks: true,
          sentenceCount
        }
        const settings = resolveOptions(options)
        const full = findTopic(
          readMdast(fromMarkdown(source), {settings, source}),
          settings
        )
        expect(extractTopic(source, options)).toBe(full?.text ?? '')
      }
    ),
    {seed: 1, numRuns: 5000}
  )
})

test('the topic plugins leave any tree untouched', () => {
  const html = unified().use(rehypeParse)
  const options = fc.record({
    handleHeaders: fc.boolean(),
    keepMd: fc.boolean(),
    keepTags: fc.boolean(),
    sentenceCount: fc.integer({min: 1, max: 4})
  })

  fc.assert(
    fc.property(documents, options, (text, given) => {
      for (const [parser, plugin, source] of [
        [markdown, remarkTopic, text],
        [html, rehypeTopic, render(text)]
      ]) {
        const tree = parser.parse(source)
        const before = structuredClone(tree)
        unified().use(plugin, given).runSync(tree, source)
        expect(tree).toEqual(before)
      }
    }),
    {seed: 4, numRuns: 1000}
  )
})

test('shortcuts give the parser’s own nodes', () => {
  const shapeOf = ({
    type,
    value,
    url,
    alt,
    depth,
    children,
    position: {start, end}
  }) => ({
    type,
    value,
    url,
    alt,
    depth,
    children: children?.map(shapeOf),
    range: [start.offset, end.offset]
  })

  fc.assert(
    fc.property(
      textOf(inline).map((text) => text.slice(0, 30)),
      fc.constantFrom('', '## '),
      (text, prefix) => {
        const source = `${prefix}${text.trim() || 'a'}\n\n[a]: /url\n`
        const [node] = parseMarkdown(
          source,
          {disable: [], mixed: false},
          new Definitions(source),
          new Budget(Infinity)
        )
        fc.pre(node.type !== 'code')
        expect(shapeOf(node)).toEqual(shapeOf(fromMarkdown(source).children[0]))
      }
    ),
    {seed: 2, numRuns: 5000}
  )
})

test('resolves a reference whose definition is at the far end, but not in code', () => {
  const filler = 'More text here.\n\n'.repeat(5000)
  expect(
    extractTopic(
      `See [a] or [b].\n\n${filler}\`\`\`\n\n[b]: c\n\`\`\`\n\n[A]: c`
    )
  ).toBe('See a or [b].')
})

test('any text gives a well-formed topic within `maxChars`', () => {
  const fragments = cases.flatMap(([text]) => text.split(/(?<=[\s>}])/))
  const texts = fc.oneof(
    fc.string({unit: 'binary'}),
    documents,
    textOf([...fragments, '\uD83D', '/*', '//', '*/', '\0'])
  )
  const options = fc.record(
    {
      format: fc.constantFrom(
        'auto',
        'markdown',
        'mdx',
        'html',
        'comment',
        'text'
      ),
      maxChars: fc.nat(60),
      sentenceCount: fc.nat(4),
      minChars: fc.nat(50),
      ellipsis: fc.constantFrom('…', '', ' [more]'),
      ...Object.fromEntries(
        [
          'handleHeaders',
          'keepMd',
          'keepTags',
          'keepNewlines',
          'keepWhitespace',
          'keepCommentChars',
          'removeBackticks'
        ].map((name) => [name, fc.boolean()])
      )
    },
    {requiredKeys: []}
  )

  fc.assert(
    fc.property(texts, options, (text, given) => {
      const topic = extractTopic(text, given)
      expect(topic.length).toBeLessThanOrEqual(given.maxChars ?? Infinity)
      expect(topic.isWellFormed()).toBe(true)
    }),
    {seed: 3, numRuns: 5000}
  )
})

test.each(hardInputs.filter(([, , size]) => size === 1))(
  'answers or refuses a megabyte of %j %j',
  (...input) => {
    let outcome

    try {
      outcome = extractTopic(build(input))
    } catch (error) {
      outcome = error
    }

    expect(typeof outcome === 'string' || outcome instanceof LimitError).toBe(
      true
    )
  }
)

test('names the limit that it refuses by', () => {
  expect(() => extractTopic('<div>'.repeat(600))).toThrow(/512 levels/)
  expect(() => extractTopic('> '.repeat(600) + 'a')).toThrow(/512 levels/)
  expect(() => extractTopic('a'.repeat(2 ** 26 + 1))).toThrow(/64 MB/)
  expect(extractTopic('<div>'.repeat(400) + 'Deep down here.')).toBe(
    'Deep down here.'
  )
  expect(extractTopic('> '.repeat(200) + 'Deep down here.')).toBe(
    'Deep down here.'
  )
})

test('reads past a picture in a data URL', () => {
  const text = `![a](data:image/png;base64,${'Ab1/'.repeat(50_000)})\n\nTides rise.`
  expect(extractTopic(text)).toBe('Tides rise.')
})

test('a plain line gets the same topic by the short way as by the full one', () => {
  const word = fc.constantFrom(
    ..."Tides rise the a Dr. e.g. 4. Photo by Ann Hi, Note Warning Copyright 2020 www.a.com v1.2 it's so! why? . - A. import export Posted on May Table of contents der am TODO".split(
      ' '
    )
  )

  fc.assert(
    fc.property(
      fc.array(word, {minLength: 1, maxLength: 9}),
      fc.constantFrom('auto', 'markdown', 'mdx', 'text'),
      (words, format) => {
        const text = words.join(' ')
        expect(extractTopic(text, {format})).toBe(
          topicOf(text, resolveOptions({format}))?.text ?? ''
        )
      }
    ),
    {seed: 1, numRuns: 2000}
  )
})
