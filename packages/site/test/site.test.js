import fc from 'fast-check'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toString} from 'mdast-util-to-string'
import {expect, test} from 'vitest'
import {corpus} from '../../../fixtures/corpus.js'
import {analyzeSite, toLlmsTxt} from '../src/index.js'

const groupOf = (id) => /^[a-z]+/.exec(id)[0]
const page = (id, matter, text) => ({
  id,
  text: `---\n${matter}\n---\n\n${text}`
})
const byId = (site) =>
  Object.fromEntries(site.pages.map((each) => [each.id, each]))
const tides =
  'The tide gauge in the harbour records the height of the sea. Each tide gauge is checked against the moon.'

test('relates pages of one subject, in whatever order they come', () => {
  const site = analyzeSite(corpus)
  for (const {id, related} of site.pages)
    expect(groupOf(related[0].id)).toBe(groupOf(id))

  fc.assert(
    fc.property(
      fc.shuffledSubarray(corpus, {minLength: corpus.length}),
      (pages) => {
        const shuffled = analyzeSite(pages)
        expect(shuffled.pages.map(({id}) => id)).toEqual(
          pages.map(({id}) => id)
        )
        expect(byId(shuffled)).toEqual(byId(site))
      }
    ),
    {numRuns: 5, seed: 1}
  )
})

test('relates a page to no translation, draft, copy or weak match', () => {
  const {pages} = analyzeSite([
    page('gauge.md', 'title: Tide gauges', tides),
    page('copy.md', 'title: Tide gauges', tides),
    page(
      'gauge.fr.md',
      'title: Tide gauges',
      `${tides} It is not yet translated from the original.`
    ),
    page('draft.md', 'draft: true', `${tides} A buoy helps too.`),
    page('de.md', 'lang: de', `${tides} Der Pegel steht im Hafen.`),
    page(
      'bread.md',
      'title: Bread',
      'Flour and butter make a dough that rises in the oven.'
    ),
    page(
      'moon.md',
      'title: The moon',
      'The moon pulls the sea, and so it makes the tide in each harbour.'
    )
  ])

  expect(pages[0].related.map(({id}) => id)).toEqual(['moon.md'])
  expect(pages[3].unlisted).toBe(true)
})

test('suggests the tags of the site, in its spelling, and none without evidence', () => {
  const pages = corpus.map((each, index) => ({
    ...each,
    tags: index === 0 ? [] : [`${groupOf(each.id)}-Notes`]
  }))
  const site = analyzeSite([
    ...pages,
    {id: 'other', text: 'Quarks bind into protons.'}
  ])

  expect(site.pages[0].suggestedTags.map(({name}) => name)).toEqual([
    `${groupOf(corpus[0].id)}-Notes`
  ])
  expect(site.pages[1].suggestedTags).toEqual([])
  expect(site.pages.at(-1).suggestedTags).toEqual([])
})

test('reports spellings of one tag, and tags used once', () => {
  const site = analyzeSite([
    page('a', 'tags: [a11y-tools, C]', tides),
    page('b', 'keywords: A11y Tools, C++', tides),
    page('c', 'categories: [a11y-tools]', tides)
  ])

  expect(site.similarTags).toEqual([['a11y-tools', 'A11y Tools']])
  expect(site.singleTags).toEqual(['C', 'C++'])
  expect(site.duplicateDescriptions).toEqual([['a', 'b', 'c']])
  expect(
    analyzeSite([page('a', 'topics: [sea]', tides)], {tagField: 'topics'})
      .pages[0].tags
  ).toEqual(['sea'])
})

test.each([
  ['Tide gauges', tides, 'tide gauge'],
  [
    'C++ for beginners',
    'Programs in C++ are compiled. The rules of C++ are many.',
    'C++'
  ],
  [
    'Records in C#',
    'A record in C# is a class. Each version of C# adds to it.',
    'C#'
  ],
  ['AI at sea', 'Ships now sail with AI. The use of AI is growing.', 'AI']
])('gives %j its own subject as a keyphrase', (title, text, phrase) => {
  const {suggestedTags} = analyzeSite([
    {id: 'a', title, text},
    ...corpus.filter((_, index) => index % Math.ceil(corpus.length / 10) === 0)
  ]).pages[0]
  expect(suggestedTags.map(({name}) => name)).toContain(phrase)
})

test.each([
  [
    'ru',
    'Прилив поднимает уровень моря дважды в сутки, и это видно в каждой гавани, где стоит прибор для его измерения.'
  ],
  ['tr', '---\nlang: tr-TR\n---\n\nİstanbul.'],
  ['fi', '<html lang="fi"><p>Vuorovesi.</p></html>'],
  ['zh', '潮汐是海水在月球和太阳引力作用下产生的周期性涨落现象。']
])('finds the language %s', (language, text) => {
  expect(analyzeSite([{id: 'a', text}]).pages[0].language).toBe(language)
})

test('takes a given field over the front matter, and an author’s description over its own', () => {
  const own = page('a', 'title: Old\ntags: [old]\ndescription: Mine.', tides)
  expect(
    analyzeSite([{...own, title: 'New', tags: ['new']}]).pages[0]
  ).toMatchObject({title: 'New', tags: ['new'], description: 'Mine.'})
  expect(
    analyzeSite([
      {id: 'a', text: `<html><meta name=description content=Mine.><p>${tides}`}
    ]).pages[0].description
  ).toBe('Mine.')
})

test('answers for no pages, for no prose and for broken front matter, and refuses a repeated id', () => {
  expect(analyzeSite([]).pages).toEqual([])
  expect(analyzeSite([{id: 'a', text: '```\ncode\n```'}])).toMatchObject({
    pages: [{description: '', related: [], suggestedTags: []}],
    weakDescriptions: [{id: 'a', reason: 'no-prose'}]
  })
  expect(
    analyzeSite([page('a', 'title: [', tides)]).warnings[0].message
  ).toMatch(/front matter/)
  expect(() => analyzeSite([corpus[0], corpus[0]])).toThrow(/duplicate id/)
})

test('writes llms.txt by section, without drafts', () => {
  const site = analyzeSite([
    page('index.md', 'title: Tides\ndescription: All about tides.', ''),
    page('field-notes/a (1).md', 'title: Gauges', tides),
    page('field-notes/b.md', 'draft: true', tides),
    page('field-notes/c.md', 'title: Weirs\ndescription: Mine.', tides)
  ])

  expect(toLlmsTxt(site, {baseUrl: 'https://example.com/sea'})).toBe(`# Tides

> All about tides.

## Pages

- [Tides](https://example.com/sea/): All about tides.

## Field notes

- [Gauges](https://example.com/sea/field-notes/a%20%281%29/): The tide gauge in the harbour records the height of the sea.
- [Weirs](https://example.com/sea/field-notes/c/): Mine.
`)
})

test('keeps users’ text as text in llms.txt', () => {
  const words = fc
    .string({unit: fc.constantFrom(...'a1 []()<>*_`#&;!\\.-'), minLength: 1})
    .map((text) => `x${text.replaceAll(/ +/g, ' ')}x`)

  fc.assert(
    fc.property(words, words, (title, description) => {
      const {children} = fromMarkdown(
        toLlmsTxt([{id: 'a.md', title, description}], {title, description})
      )
      expect(children.map((node) => toString(node))).toEqual([
        title,
        description,
        'Pages',
        `${title}: ${description}`
      ])
    }),
    {seed: 1}
  )
})

const subjects = ['Posit', 'Oban', 'Wick', 'Leith']
const blog = Array.from({length: 16}, (_, index) => ({
  id: String(index),
  title: `Notes on ${subjects[index % 4]}, part ${index}`,
  text: `We went to ${subjects[index % 4]} for a position. The value of ${subjects[index % 4]} is a piece of luck, word${index} says of the word${index}.`
}))

test('a site with no tags gets a vocabulary of names, and a page that fits none gets none', () => {
  const {pages} = analyzeSite([
    ...blog,
    {
      id: 'rye',
      title: 'Rye bread',
      text: 'The flour of rye makes a dense loaf of bread.'
    }
  ])
  expect(
    pages.map(({suggestedTags}) => suggestedTags.map(({name}) => name).join())
  ).toEqual([...blog.map((_, index) => subjects[index % 4]), ''])
})

test('the tags of one section do not spread to another', () => {
  const books = [1, 2, 3].map((index) => ({
    id: `book${index}`,
    tags: ['recommended'],
    text: `We went through novel${index}, a story of luck in chapter${index}.`
  }))
  expect(
    analyzeSite([...blog, ...books]).pages.flatMap(
      ({suggestedTags}) => suggestedTags
    )
  ).toEqual([])
})

test('a vocabulary has the names of folders, and neither the site’s subject nor everyday words', () => {
  const pages = ['01-wood-firing', 'glazes', 'wheels'].flatMap(
    (folder, group) =>
      Array.from({length: 5}, (_, index) => ({
        id: `docs/${folder}/${index}.md`,
        text: `# Zorkware ${index < 2 ? 'file' : 'note'} ${group}${index}\n\nWe use Zorkware here, and the Zorkware is good.${index < 2 ? ' Open the file, and save the file.' : ''}`
      }))
  )
  const names = analyzeSite(pages).pages.flatMap(({suggestedTags}) =>
    suggestedTags.map(({name}) => name)
  )
  expect(new Set(names)).toEqual(new Set(['wood firing', 'glazes', 'wheels']))
})
