import {gzipSync} from 'node:zlib'
import remarkParse from 'remark-parse'
import {remarkDescription, remarkTopic} from 'remark-topic'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {render} from '../../../test/render.js'
import {read, root, succeed} from '../../../test/run.js'
import {extractDescription} from '../src/index.js'

const good = 'A tide gauge is an instrument that records the level of the sea.'
const long =
  'A tide gauge records the level of the sea against a fixed mark on the land for years on end'
const filler = 'and every harbor master along the whole coast of the country'

function run(text, data) {
  const file = new VFile({value: text, data: {...data}})
  const processor = unified()
    .use(remarkParse)
    .use(remarkTopic)
    .use(remarkDescription)
  processor.runSync(processor.parse(file), file)
  return file.data
}

test.each([
  [
    'the topic',
    `${good} Ours was painted green in the spring of last year.`,
    good
  ],
  [
    'past an anecdote',
    `Last week I dropped my phone into the harbor while feeding the gulls. ${good}`,
    good
  ],
  [
    'past a hook',
    `Have you ever wondered why the beach is so much wider at noon?\n\n${good}`,
    good
  ],
  [
    'past a hole',
    `{{ site.name }} is a tide gauge that records the level of the sea. ${good}`,
    good
  ],
  [
    'past a lead-in',
    `To see the tide gauge of your own harbor at work, run this:\n\n    gauge\n\n${good}`,
    good
  ],
  [
    'a summary',
    `The weather was fine, and the whole town had come down to the pier.\n\n## TL;DR\n\nOld instruments drift by a hand each year, so check yours.`,
    'Old instruments drift by a hand each year, so check yours.'
  ],
  [
    'two short sentences',
    'A tide gauge is simple. It records the level of the sea. Boats need that.',
    'A tide gauge is simple. It records the level of the sea.'
  ],
  [
    'a lead-in with its items',
    'A tide gauge records three things for you:\n\n- height\n- time, and\n- pressure',
    'A tide gauge records three things for you: height; time, and pressure.'
  ],
  ['a lead-in that is a sentence', `${good.slice(0, -1)}:\n\n    gauge`, good],
  [
    'without an aside',
    `${long} (for the good of sailors, surveyors ${filler}).`,
    `${long}.`
  ],
  [
    'without a clause',
    `${long}, which is a great help to sailors and surveyors ${filler}.`,
    `${long}.`
  ],
  ['without a connective', `However, a${good.slice(1)}`, good],
  [
    'in Chinese',
    '验潮仪是一种用来记录海平面高度变化的仪器，港口都有。后文。',
    '验潮仪是一种用来记录海平面高度变化的仪器，港口都有。'
  ]
])('takes %s', (_, body, expected) => {
  const text = `# Tide gauges\n\n${body}`
  expect(extractDescription(text)).toBe(expected)
  expect(run(text)).toMatchObject({
    description: expected,
    descriptionDetails: {truncated: false},
    meta: {description: expected}
  })
  if (!body.includes('{{'))
    expect(extractDescription(render(text), {format: 'html'})).toBe(expected)
})

test.each([
  ['Tides rise.', 'too-short'],
  [
    `${long}, but only where the sea is calm enough for the surveyors ${filler}.`,
    'too-long'
  ],
  [
    'They record the level of the sea against a fixed mark on the land.',
    'dependent'
  ],
  [
    'The three parts that every one of the old instruments has are:',
    'dependent'
  ],
  [
    '# Tides\n\nSorry for the long silence, I have been busy with the new house.',
    'off-topic'
  ],
  [`- ${good}`, 'not-prose']
])('says why %j needs an author', (text, reason) => {
  expect(run(text).descriptionDetails).toMatchObject({
    weak: true,
    reason,
    truncated: reason === 'too-long'
  })
})

test('reads the text, and leaves the author’s own in place', () => {
  expect(extractDescription(`---\ndescription: Mine.\n---\n${good}`)).toBe(good)
  expect(run(good, {matter: {description: 'Mine.'}}).meta).toBeUndefined()
  expect(run(good, {matter: {Description: 'Mine.'}}).meta).toEqual({
    description: 'Mine.'
  })
  expect(run(good, {matter: {password: 'a'}})).not.toHaveProperty('description')
})

test('gives nothing for holes or a signpost alone, and refuses bad options', () => {
  expect(extractDescription('See [all tags](/tags/).')).toBe('')
  expect(
    extractDescription('We are happy to release version {{ page.v }} today.')
  ).toBe('')
  expect(() => extractDescription('', {minChars: 200})).toThrow(
    /`minChars` above/
  )
  expect(() => extractDescription('', {title: 1})).toThrow(/`title`/)
})

test.each([
  [
    'Tide gauges are small and sturdy instruments for harbours that record the height of the sea, store it on a card, are easy to mend, and can be read from far away by radio.',
    /store it on a card, are easy to mend, and can be read from far[a-z ]*…$/
  ],
  [
    'Today we are pleased to announce Tides 2, our newest release of the tables, which will be in beta until it has been tried in all the harbours of the northern coast.',
    /^We are pleased.*northern coast\.$/
  ]
])('cuts %j only where what remains is whole', (text, end) => {
  expect(extractDescription(text)).toMatch(end)
})

test.each([
  [
    'Should you reach a harbour through a channel marked by a private owner, such as a club or a ferry firm, that owner sets the dues, and our own rules do not apply to you.',
    /owner\.$/
  ],
  [
    'Neap is a small and open table of the tides that blends exact sums with the ease and the clarity of a printed chart, letting you plan a trip, print a page, and share it.',
    /chart, and share/
  ],
  [
    'A few days ago, the pilot, the harbour master, and others, were talking on the quay about having moved on from paper charts, and what keeps other people from doing so.',
    /master were/
  ],
  [
    'The tide rises...\n\n...and the tide falls again, twice on each day, in every harbour of the coast.',
    /^\.\.\./
  ]
])('does not spoil %j', (text, spoilt) => {
  expect(extractDescription(text)).not.toMatch(spoilt)
})

test('the model is small, and a program that wants no description does not load it', () => {
  const program = `import {createRequire} from 'node:module'
    import {extractDescription, extractTopic} from 'unified-topic'
    const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((name) => name.endsWith('fitted.js'))
    console.log(extractTopic('# A\\n\\nB c.') && isLoaded(), extractDescription('Tides rise.') && isLoaded())`

  expect(
    succeed('node', ['--input-type=module', '-e', program], {cwd: root})
  ).toBe('false true\n')
  expect(
    gzipSync(read(root, 'dist/core/description/fitted.js')).length
  ).toBeLessThan(150_000)
})
