import {expect, test} from 'vitest'
import astro from '../src/astro.js'
import docusaurus from '../src/docusaurus.js'
import eleventy from '../src/eleventy.js'

const content = 'Tides follow the moon. The moon pulls the tides along.'
const parameters = {
  filePath: 'a.md',
  defaultParseFrontMatter: async () => ({frontMatter: {}, content})
}

test.each([
  [docusaurus, 'Tides follow the moon.'],
  [docusaurus({summary: true}), content],
  [
    docusaurus({summary: true, maxChars: 28, ellipsis: '…'}),
    'Tides follow the moon. The…'
  ]
])('Docusaurus hook %# describes a page', async (hook, description) => {
  expect(await hook(parameters)).toEqual({frontMatter: {description}, content})
})

test('an Eleventy filter does not give a post the description of the list that shows it', () => {
  const filters = {}
  eleventy({addFilter: (name, filter) => (filters[name] = filter)})
  expect(
    filters.topic.call({ctx: {description: 'A list.'}}, `<p>${content}</p>`)
  ).toBe('Tides follow the moon.')
  expect(filters.topic.call(undefined, undefined)).toBe('')
})

test('every host refuses bad options when it is set up', () => {
  for (const setUp of [astro, docusaurus, (options) => eleventy({}, options)]) {
    expect(() => setUp({summary: 'yes'})).toThrow(/`summary`/)
  }
})
