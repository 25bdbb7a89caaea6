import {pathToFileURL} from 'node:url'
import {evaluate} from '@mdx-js/mdx'
import {readPage} from '@unified-topic/core/page/read'
import remarkFrontmatter from 'remark-frontmatter'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import astro, {withTopic} from 'unified-topic/astro'
import docusaurus from 'unified-topic/docusaurus'
import eleventy from 'unified-topic/eleventy'
import frontMatter from 'unified-topic/front-matter'
import {topicLength} from 'unified-topic/lint'
import next from 'unified-topic/next'
import {describePage} from 'unified-topic/page'
import {rehypeDescription, rehypeTopic} from 'unified-topic/rehype'
import {remarkDescription, remarkTopic} from 'unified-topic/remark'
import {analyzeSite} from 'unified-topic/site'
import {remarkSummary, summarize} from 'unified-topic/summarize'
import vitepress from 'unified-topic/vitepress'
import {VFile} from 'vfile'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {markdown, render} from './render.js'
import {folderWith, read, topic} from './run.js'

const hook = 'It rained all week.'
const good = 'Tide gauges record the height of the sea in each harbour.'
const body = `\n# Tide gauges\n\n${hook}\n\n${good}\n`
const yaml = (line) => `---\n${line}\n---\n`

const kinds = [
  ['', good],
  [yaml('description: ""'), good],
  [yaml('description: >-\n  Mine.'), 'Mine.'],
  [yaml('Description: Mine.\npassword: a'), 'Mine.'],
  [yaml('excerpt: Mine.'), 'Mine.'],
  [yaml('hero:\n  tagline: Mine.'), 'Mine.'],
  [yaml('topic: first'), hook],
  [yaml('topic: summary'), `${hook} ${good}`],
  [yaml('topic: false'), undefined],
  [yaml('topic: no\nexcerpt: Mine.'), undefined],
  [yaml('password: 1234'), undefined],
  [yaml('password: >\n  a'), undefined],
  [yaml('{a: 1, password: "b, c"}'), undefined],
  [yaml('password:'), good],
  [yaml('password: false'), good],
  [yaml('draft: true'), good],
  ['+++\ntopic = "first"\n+++\n', hook],
  ['+++\npassword = "a"\n+++\n', undefined]
]

const files = Object.fromEntries(
  kinds.map(([matter], index) => [`${index}.md`, matter + body])
)
const cwd = folderWith({...files, 'docusaurus.config.js': ''})
const site = folderWith({
  'astro.config.js': '',
  ...Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`src/pages/${name}`, text])
  )
})
const described = topic(['describe', '--json', ...Object.keys(files)], {cwd})
  .stdout.trim()
  .split('\n')
topic(['describe', '--write', '.'], {cwd: site})

/** A host shows the description that the author gave by itself. */
const shown = (data, added) => data.description || data.Description || added

const surfaces = {
  describePage: ({text}) => describePage(text)?.text,
  analyzeSite: ({text}) => analyzeSite([{id: 'a', text}]).pages[0].description,
  'topic describe': ({index}) => JSON.parse(described[index]).description,
  'topic --write': ({name}) =>
    shown(readPage(read(site, 'src/pages', name)).data),
  async VitePress({data, name}) {
    const page = await vitepress()(
      {filePath: name, frontmatter: data},
      {siteConfig: {srcDir: cwd}}
    )
    return shown(data, page?.description)
  },
  async Docusaurus({data}) {
    const parsed = await docusaurus({
      filePath: `${cwd}/docs/a.md`,
      defaultParseFrontMatter: async () => ({frontMatter: data, content: body})
    })
    return shown(parsed.frontMatter)
  },
  Astro({data, text}) {
    const remarkPlugins = []
    astro().hooks['astro:config:setup']({
      config: {markdown: {processor: {options: {remarkPlugins}}}}
    })
    markdown()
      .use(remarkPlugins)
      .runSync(
        markdown.parse(text),
        new VFile({value: text, data: {astro: {frontmatter: data}}})
      )
    return shown(data)
  },
  async withTopic({data, name}) {
    let parsed
    await withTopic({
      load: async ({parseData}) =>
        (parsed = await parseData({id: 'a', data, filePath: name}))
    }).load({
      config: {root: pathToFileURL(cwd)},
      store: {},
      parseData: (entry) => entry.data
    })
    return shown(parsed)
  },
  Eleventy({data}) {
    const filters = {}
    const content = render(body)
    eleventy({addFilter: (name, filter) => (filters[name] = filter)})
    const own = filters.description.call({ctx: {...data, content}}, content)
    const list = {ctx: {collections: {all: [{content, data}]}}}
    expect(filters.description.call(list, content)).toBe(own)
    if (!own) expect(filters.excerpt.call(list, content)).toBe('')
    return own
  },
  async 'front-matter'({data, text}) {
    const file = new VFile({value: text, data: {matter: data}})
    const tree = markdown().use(remarkFrontmatter, ['yaml', 'toml']).parse(text)
    const output = markdown()
      .use(remarkStringify)
      .use(remarkFrontmatter, ['yaml', 'toml'])
      .use(frontMatter)
    const written = shown(
      readPage(output.stringify(output.runSync(tree, file))).data
    )
    expect(shown(data) || undefined).toBe(written || undefined)
    return written
  },
  async 'Next.js'({text}) {
    const remarkPlugins = [[remarkFrontmatter, ['yaml', 'toml']], next]
    return (
      await evaluate(text, {remarkPlugins, Fragment: {}, jsx() {}, jsxs() {}})
    ).metadata?.description
  }
}

describe.each(kinds.map((kind, index) => [...kind, index]))(
  'with %j',
  (matter, expected, index) => {
    const text = matter + body

    test.each(Object.keys(surfaces))(
      '%s gives the one answer',
      async (surface) => {
        const page = {
          data: readPage(text).data,
          index,
          name: `${index}.md`,
          text
        }
        expect((await surfaces[surface](page)) || undefined).toBe(expected)
      }
    )

    test('lint judges that answer', async () => {
      const file = new VFile(text)
      await markdown()
        .use(topicLength, {max: 1})
        .run(markdown.parse(text), file)
      expect(
        file.messages.map(({reason}) => Number(/\d+/.exec(reason)[0]))
      ).toEqual(
        expected && !matter.includes('password: a') ? [expected.length] : []
      )
    })

    test('the plugins put that answer into `meta.description`', () => {
      const file = new VFile(text)
      markdown()
        .use([
          remarkTopic,
          remarkDescription,
          [remarkSummary, {meta: true}],
          remarkRehype,
          rehypeTopic,
          rehypeDescription
        ])
        .runSync(markdown.parse(text), file)
      expect(file.data.meta?.description).toBe(expected)
    })
  }
)

afterEach(() => vi.restoreAllMocks())

test('an option works, or gets a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  const {extractive} = await summarize({
    markdown: '{{ a }} is a gauge.',
    variables: {a: 'It'}
  })

  expect(extractive).toEqual(['It is a gauge.'])
  expect(
    analyzeSite([{id: 'a', text: good}], {maxChars: 30}).pages[0].description
      .length
  ).toBeLessThanOrEqual(30)
  expect(describePage(good, {first: false, minChars: 100}).reason).toBe(
    'too-short'
  )
  expect(warn).not.toHaveBeenCalled()

  vitepress({llmsTxt: true, excerpt: true, maxChars: 100})
  expect(warn.mock.calls.join()).toMatch(
    /VitePress.*`llmsTxt`.*VitePress.*`excerpt`[^`]*$/
  )
})

test('broken front matter is named, and still hides a private page', () => {
  expect(describePage(yaml('a: [1') + body)).toMatchObject({
    text: good,
    warning: expect.stringMatching(/front matter/)
  })
  expect(describePage(yaml('a: [1\npassword: b') + body)).toBeUndefined()
  expect(describePage(`---\npassword: b\n${body}`)).toBeUndefined()
})
