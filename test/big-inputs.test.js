import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {extractDescription, extractTopic, LimitError} from 'unified-topic'
import rehypeTopic, {topicStringify} from 'unified-topic/rehype'
import remarkTopic from 'unified-topic/remark'
import {summarize} from 'unified-topic/summarize'
import {expect, test} from 'vitest'
import {search} from '../dist/extract/search.js'
import {findTopic, resolveOptions} from '../dist/core/prose/index.js'
import {bigOpenings, lead} from './big-inputs.js'
import {markdown} from './render.js'

const fullParse = (text, {format, ...options}) =>
  String(
    (format === 'html'
      ? unified().use(rehypeParse).use(rehypeTopic, options)
      : markdown().use(remarkTopic, options)
    )
      .use(topicStringify)
      .processSync(text)
  )

test.each(Object.entries(bigOpenings))(
  'finds the prose after %s',
  (_, make) => {
    const [text, options] = make(1)
    expect([
      extractTopic(text, options),
      extractDescription(text, options)
    ]).toEqual([lead, lead])
  }
)

test.each([
  ['markdown', '\n\n', (n) => `Tide *number* ${n} rises.`],
  ['markdown', ' ', (n) => `Tide *number* ${n} rises.`],
  ['html', '', (n) => `<p>Tide <i>number</i> ${n} <b>rises</b>.</p>`]
])('takes every sentence of %s joined by %j', (format, between, make) => {
  const text = Array.from({length: 6000}, (_, n) => make(n)).join(between)
  expect(
    extractTopic(text, {format, sentenceCount: 1e6}).match(
      /Tide number \d+ rises\./g
    )
  ).toHaveLength(6000)
})

const parts = {
  markdown: [
    (n) => '- [A link](#a)\n'.repeat(n),
    (n) => `- [All](#a)\n${'    - [A link](#a)\n'.repeat(n)}`,
    (n) => `| A | B |\n| - | - |\n${'| One *cell* | Another. |\n'.repeat(n)}`,
    (n) => '[![A](a.png)](a) '.repeat(n),
    (n) => `<div>\n${'<a href="a"><img src="a.png"></a>\n'.repeat(n)}</div>`,
    (n) => ` ~~~\n${'a *b* [c]\n\n'.repeat(n)} ~~~`,
    (n) => `Tides ${'*rise* and\n'.repeat(n)}fall.`,
    () => '# A title',
    () => lead
  ],
  html: [
    (n) =>
      `<ul class="menu">${'<li><a href="a">A link</a></li>'.repeat(n)}</ul>`,
    (n) =>
      `<div>${`<p>${'Boats come and go with the water all day long. '.repeat(8)}</p>`.repeat(n)}</div>`,
    (n) => `<main><h1>Title</h1>${`<p>${lead}</p>`.repeat(n)}</main>`,
    (n) =>
      `<div hidden>${`<p>${'No one sees these words at all. '.repeat(8)}</p>`.repeat(n)}</div>`,
    () =>
      '<p>Our shop is closed for the winter, and opens again in the spring.</p>'
  ]
}

test.each(['markdown', 'html'])(
  'with any budget, %s gives the answer of the full parse or a LimitError',
  (format) => {
    const part = fc
      .tuple(fc.constantFrom(...parts[format]), fc.constantFrom(1, 20, 700))
      .map(([make, size]) => make(size).trimEnd())
    const reach = fc.record({
      signs: fc.constantFrom(10, 300, 3000, 1e6),
      head: fc.constantFrom(2000, 18_000, 150_000)
    })
    const outcomes = new Set()

    fc.assert(
      fc.property(
        fc.array(part, {minLength: 1, maxLength: 4}),
        reach,
        fc.constantFrom(1, 3),
        (list, given, sentenceCount) => {
          const text = [
            ...list,
            ...(format === 'html' ? [parts.html[1](1200)] : [lead])
          ].join('\n\n')
          const options = {format, sentenceCount}
          let answer

          try {
            answer =
              search(findTopic, text, resolveOptions(options), {}, given)
                ?.text ?? ''
          } catch (error) {
            outcomes.add('refused')
            expect(error).toBeInstanceOf(LimitError)
            return
          }

          outcomes.add('answered')
          expect(answer).toBe(fullParse(text, options))
        }
      ),
      {seed: 16, numRuns: format === 'html' ? 15 : 40, endOnFailure: true}
    )
    expect(outcomes).toContain('answered')
    expect(outcomes.has('refused')).toBe(format === 'markdown')
  }
)

test('refuses what would exhaust memory or the stack', async () => {
  await expect(summarize({html: 'a<br>'.repeat(2_000_000)})).rejects.toThrow(
    /limit of 1500000 elements/
  )

  await expect(summarize({html: 'a<br>'.repeat(210_000)})).rejects.toThrow(
    /limit of 400000 runs/
  )
  expect(
    (
      await summarize({
        markdown: `| A |\n| - |\n${'| A row |\n'.repeat(11_000)}`
      })
    ).warnings
  ).toEqual([expect.stringContaining('only the first 10000')])

  let tree = {type: 'text', value: lead}
  for (let depth = 0; depth < 20_000; depth++)
    tree = {type: 'element', tagName: 'div', properties: {}, children: [tree]}

  for (const options of [{ignore: '.a'}, {mainSelector: 'p'}]) {
    expect(() =>
      unified()
        .use(rehypeTopic, options)
        .runSync({type: 'root', children: [tree]})
    ).toThrow(LimitError)
  }
})
