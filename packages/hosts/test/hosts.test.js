import {pathToFileURL} from 'node:url'
import {evaluate} from '@mdx-js/mdx'
import remarkFrontmatter from 'remark-frontmatter'
import astro, {analyzeEntry, withTopic} from 'unified-topic/astro'
import docusaurus from 'unified-topic/docusaurus'
import eleventy from 'unified-topic/eleventy'
import next from 'unified-topic/next'
import vitepress from 'unified-topic/vitepress'
import {expect, test} from 'vitest'
import {corpus} from '../../../fixtures/corpus.js'
import {folderWith} from '../../../test/run.js'

const hook = 'It rained all week.'
const good = 'Tide gauges record the height of the sea in each harbour.'
const content = `# Tide gauges\n\n${hook}\n\n${good}`

async function described(
  options,
  frontMatter = {},
  {filePath = 'a.md', text = content} = {}
) {
  const parsed = await docusaurus(options)({
    filePath,
    defaultParseFrontMatter: async () => ({frontMatter, content: text})
  })
  return parsed.frontMatter.description
}

function filtersOf(options) {
  const filters = {}
  eleventy({addFilter: (name, filter) => (filters[name] = filter)}, options)
  return filters
}

test.each([
  [undefined, {}, good],
  [{maxChars: 100}, {}, good],
  [{first: true}, {}, hook],
  [undefined, {topic: 'first'}, hook],
  [{sentenceCount: 1}, {}, hook],
  [{handleHeaders: true}, {}, `Tide gauges: ${hook}`],
  [{summary: true}, {}, `${hook} ${good}`],
  [{summary: true, maxChars: 24, ellipsis: '…'}, {}, `${hook}…`],
  [undefined, {topic: false}, undefined],
  [undefined, {password: 'x'}, undefined]
])(
  'with %j and front matter %j, a page gets %j',
  async (options, matter, description) => {
    expect(await described(options, matter)).toBe(description)
  }
)

test.each([{}, {first: true}, {summary: {numSentences: 1}}])(
  'with %j, no hole is published',
  async (options) => {
    expect(
      await described(
        options,
        {},
        {text: `Tide gauges by {{ site.maker }} record the tide.\n\n${good}`}
      )
    ).toBe(good)
  }
)

test.each(['docs/_part.mdx', 'docs/_parts/a.md', 'node_modules/a/readme.md'])(
  'Docusaurus gives %s no front matter',
  async (filePath) => {
    expect(await described({}, {}, {filePath})).toBeUndefined()
  }
)

test('an Eleventy filter does not give a post the description of the list that shows it', () => {
  const filters = filtersOf()
  const scope = {ctx: {description: 'A list.'}}
  const html = `<h1>Tide gauges</h1><p>${hook}</p><p>${good}</p>`

  expect(filters.topic.call(scope, html)).toBe(hook)
  expect(filters.description.call(scope, html)).toBe(good)
  expect(filters.excerpt.call(scope, html, 30)).toBe(`<p>${hook}</p>`)
  expect(filters.description.call(undefined, undefined)).toBe('')
})

test.each([
  ['{% for post in collections.posts %}{{ post.content }}{% endfor %}', ''],
  ['{{ article.body | safe }}', good],
  [`${good} {{ collections.posts.length }}`, good]
])('Eleventy describes the template %j as %j', (rawInput, description) => {
  const html = `<p>${good}</p>`
  expect(
    filtersOf().description.call({ctx: {content: html, page: {rawInput}}}, html)
  ).toBe(description)
})

test.each([
  ['', {description: good}],
  [
    "export const metadata = {title: 'Tide gauges', description: ''}",
    {title: 'Tide gauges', description: good}
  ],
  [
    "export const metadata = {description: ['M', 'ine.'].join('')}",
    {description: 'Mine.'}
  ],
  ['---\ndescription: >-\n  Mine.\n---', {description: 'Mine.'}],
  ['---\ntopic: false\n---', undefined],
  ['export function generateMetadata() {}', undefined]
])('after %j, Next.js gets the metadata %j', async (head, metadata) => {
  const page = await evaluate(`${head}\n\n${content}`, {
    remarkPlugins: [remarkFrontmatter, next],
    Fragment: {},
    jsx() {},
    jsxs() {}
  })
  expect(page.metadata).toEqual(metadata)
})

test('VitePress gets a description that cannot end its attribute', async () => {
  const srcDir = folderWith({
    'a.md': 'The "tide" tool writes a `<b>` tag for each high water of the day.'
  })
  const transform = (filePath) =>
    vitepress()({filePath, frontmatter: {}}, {siteConfig: {srcDir}})

  expect(await transform('a.md')).toEqual({
    description:
      'The “tide” tool writes a ‹b› tag for each high water of the day.'
  })
  expect(await transform('')).toBeUndefined()
})

test('withTopic describes the entries of a loader that has no files', async () => {
  const stored = []
  const loader = {
    name: 'feed',
    load: ({store}) =>
      void store.set({id: 'a', data: {}, rendered: {html: `<p>${good}</p>`}})
  }
  await withTopic(loader).load({
    config: {root: pathToFileURL('.')},
    store: {set: (entry) => stored.push(entry.data)}
  })

  expect(stored).toEqual([{description: good}])
  expect(() => withTopic(() => [])).toThrow(/`loader`/)
})

test('a collection is analyzed once, and again when it has changed', async () => {
  const entries = corpus.map(({id, text}) => ({id, body: text, data: {}}))
  let read = 0
  const options = {onProgress: () => read++}

  for (const entry of entries)
    expect(entries).toContain(
      (await analyzeEntry(entry, [...entries], options)).related[0]
    )
  expect(read).toBe(entries.length)
  await analyzeEntry(
    entries[0],
    entries.with(1, {...entries[1], body: good}),
    options
  )
  expect(read).toBe(2 * entries.length)
})

test('every host refuses bad options when it is set up', () => {
  for (const setUp of [astro, docusaurus, filtersOf, next, vitepress]) {
    expect(() => setUp({summary: 'yes'})).toThrow(/`summary`/)
  }
})

test('VitePress reads what a page includes, and leaves a dynamic page', async () => {
  const footer =
    '\n\nWrite to the harbour master if you have any questions at all.'
  const srcDir = folderWith({
    'a.md': `# Tide gauges\n\n<!--@include: ./parts/b.md-->${footer}`,
    'parts/b.md': `---\na: 1\n---\n${good}`,
    'lost.md': `<!--@include: ./none.md-->${footer}`,
    '[name].md': footer
  })
  const transform = (filePath) =>
    vitepress()({filePath, frontmatter: {}}, {siteConfig: {srcDir}})

  expect(
    await Promise.all(['a.md', 'lost.md', '[name].md'].map(transform))
  ).toEqual([{description: good}, undefined, undefined])
})
