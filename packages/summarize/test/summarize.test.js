import fs from 'node:fs'
import rehypeParse from 'rehype-parse'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {render} from '../../../test/render.js'
import {rehypeSummary, remarkSummary, summarize} from '../src/index.js'

const markdown = fs.readFileSync(
  new URL('../../../fixtures/tides.md', import.meta.url),
  'utf8'
)
const itemsOf = async (options) =>
  (await summarize({...options, detailedAll: true})).items.sort(
    (a, b) => a.index - b.index
  )
const numbered = (count) =>
  Array.from(
    {length: count},
    (_, n) => `Item${n} meets thing${n} near place${n}.`
  )

test('picks sentences on the subject, in order, with no near-duplicate', async () => {
  const {extractive} = await summarize({markdown, numSentences: 3})
  expect(extractive).toHaveLength(3)
  expect(extractive[0]).toMatch(/^Tides are the daily/)
  expect(extractive.filter((sentence) => /daily/.test(sentence))).toHaveLength(
    1
  )
  expect(extractive.filter((sentence) => /tide|moon/i.test(sentence))).toEqual(
    extractive
  )
  expect(
    (await summarize({markdown, numSentences: 99})).extractive.join()
  ).not.toMatch(/credit|const/)
})

test('scores Markdown and its HTML alike', async () => {
  const scores = async (options) =>
    (await itemsOf(options)).map(({score, sentence}) => [
      sentence.actual,
      score
    ])
  expect(await scores({html: render(markdown)})).toEqual(
    await scores({markdown})
  )
})

test('shows each part of a score, and each position', async () => {
  const items = await itemsOf({markdown})
  const find = (start) =>
    items.find(({sentence}) => sentence.actual.startsWith(start))
  expect(find('Photo').attributionScore).toBeLessThan(0)
  expect(find('When').nodeScore).toBeGreaterThan(find('It was').nodeScore)
  expect(find('Tides').titleScore).toBeGreaterThan(0)

  for (const item of items) {
    const parts = Object.entries(item).filter(([name]) =>
      name.endsWith('Score')
    )
    expect(parts.reduce((sum, [, value]) => sum + value, 0)).toBeCloseTo(
      item.score
    )
    const written = markdown.slice(
      item.position.start.offset,
      item.position.end.offset
    )
    expect(written.replaceAll('*', '')).toBe(item.sentence.original)
  }

  const [hard] = await itemsOf({
    text: 'Internationalization necessitates incomprehensible reconceptualizations.'
  })
  expect(hard.readabilityScore).toBeLessThan(0)
  expect(hard.readabilityPenalty).toBe(-hard.readabilityScore)
})

test('has the shape of text-summarization’s result', async () => {
  const text =
    '(NEWS) -- In order to win, they ran.\n\n2) The second item is here.'
  const summary = await summarize({text, title: 'A race', detailed: true})
  expect(summary).toMatchObject({
    title: 'A race',
    extractive: [
      'A race',
      'In order to win, they ran.',
      'The second item is here.'
    ],
    abstractive: ['A race', 'To win, they ran.', 'The second item is here.'],
    topItems: [
      {index: -1},
      {index: 0},
      {index: 1, sentence: {listItem: 2, normalized: 'the second item is here'}}
    ]
  })
  expect(summary.items).toBeUndefined()
  expect(await summarize({text: 'Tides rise.'})).toEqual({
    extractive: ['Tides rise.']
  })
  expect(await summarize({html: ''})).toEqual({extractive: []})
})

test.each([
  [7, {}, 3],
  [8, {}, 4],
  [90, {}, 10],
  [20, {numSentences: (count) => count / 10}, 2],
  [20, {minNumSentences: 9}, 9],
  [90, {maxNumSentences: 2}, 2],
  [20, {filter: (text) => text.includes('Item19')}, 1]
])('of %i sentences with %j takes %i', async (count, options, expected) => {
  expect(
    (await summarize({text: numbered(count).join(' '), ...options})).extractive
  ).toHaveLength(expected)
})

test('takes every item of a numbered list', async () => {
  const items = numbered(7)
  const list = items
    .map((item, index) => `${index + 1}) ${item} Filler${index} follows it.`)
    .join('\n\n')
  for (const input of [{text: list}, {markdown: list}, {html: render(list)}]) {
    expect((await summarize(input)).extractive).toEqual(
      expect.arrayContaining(items)
    )
  }
})

test('follows the language, and a weight function', async () => {
  expect(
    (await itemsOf({text: 'Die Flut und die Ebbe.', language: 'de'}))[0]
      .sentence.tokenized
  ).toEqual(['flut', 'ebbe'])
  expect(
    (await itemsOf({text: '月亮的引力很大。', language: 'zh'}))[0].sentence
      .tokenized
  ).toContain('引力')

  const text = 'They say tides lift boats. Tides lift the boats in port.'
  const tokenWeightFunction = (index, {tokens}) =>
    tokens[index].partOfSpeech.tag === 'PRON' ? 0.1 : 1
  expect(
    (await itemsOf({text, tokenWeightFunction})).map(({weightScore}) =>
      Math.sign(weightScore)
    )
  ).toEqual([-1, 0])
})

test.each([
  ['Of course, it is a very old boat.', 'It is an old boat.'],
  [
    'We left due to the fact that the the tide was really high.',
    'We left because the tide was high.'
  ],
  ['Type the PIN number at ATM machines.', 'Type the PIN at ATMs.'],
  ['It is not very good.'],
  ['Very few saw the very end, or very much of it.'],
  ['It took a very honest man.'],
  ['He said "we left in order to eat" to us.'],
  ['Call `in order to` with it.'],
  ['We read Prior To Dawn by The The.'],
  ['Of course, npm is a tool.'],
  ['She had had enough of 1 1 sums.']
])('shortens %j to %j', async (text, expected) => {
  expect((await summarize({markdown: text})).abstractive?.[0]).toBe(expected)
})

test('leaves a sentence in the middle of a long quotation alone', async () => {
  const text = `"${'We sailed on for days and days. '.repeat(3)}The water was very cold. We went home," he said.`
  expect((await summarize({text, numSentences: 9})).abstractive).toBeUndefined()
})

test.each([
  [undefined, /`html`, `markdown` or `text`/],
  [{text: 1}, /`text`/],
  [{text: 'a', html: 'b'}, /`text` beside `html`/],
  [{text: 'a', numSentences: -1}, /`numSentences`/],
  [{text: 'a', numSentences: () => NaN}, /`numSentences\(\)`/],
  [{text: 'a', minNumSentences: 3, maxNumSentences: 2}, /`minNumSentences`/],
  [{text: 'a', iframely: {baseUrl: 'x'}}, /`iframely.baseUrl`/]
])('refuses %j', async (options, message) => {
  await expect(summarize(options)).rejects.toThrow(message)
})

test.each([
  [remarkParse, remarkSummary, markdown],
  [rehypeParse, rehypeSummary, render(markdown)]
])(
  'plugin %# sets the summary, and leaves the tree',
  async (parser, plugin, text) => {
    const processor = unified()
      .use(parser)
      .use(plugin, {numSentences: 2, meta: true})
    const file = new VFile(text)
    const tree = processor.runSync(processor.parse(file), file)
    expect(tree).toEqual(processor.parse(file))
    expect(file.data.summary).toBe(
      (await summarize({markdown, numSentences: 2})).extractive.join(' ')
    )
    expect(file.data.meta.description).toBe(file.data.summary)
    expect(
      file.data.summaryDetails.topItems[0].position.start.line
    ).toBeGreaterThan(1)
  }
)

test('a page’s summary opens with its description, and takes nothing that cannot stand alone', async () => {
  const description =
    'This guide explains how to read a tide table before you sail.'
  const markdown = `# Reading a tide table\n\nSorry for the long silence. ${description}\n\nThen run this:\n\n    tides\n\nThat did it.`
  expect((await summarize({markdown})).extractive).toEqual([description])
})
