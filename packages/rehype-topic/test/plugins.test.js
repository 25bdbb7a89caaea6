import rehypeMeta from 'rehype-meta'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {cases} from '../../../fixtures/cases.js'
import {render} from '../../../test/render.js'
import rehypeTopic, {
  rehypeComments,
  rehypeDescription,
  rehypeHeaders
} from '../src/index.js'

const rehype = unified()
  .use(rehypeParse, {fragment: true})
  .use(rehypeStringify)
  .freeze()
const process = (text, ...plugins) => rehype().use(plugins).processSync(text)

const filler =
  '<p>The water comes in slowly over the flats, and the birds move up the beach ahead of it.</p>'
const story = `<p>Tides rise twice a day. They follow the moon.</p>${filler.repeat(9)}`
const other =
  '<p>This is some other text of a fair length, which belongs to the site and not the page.</p>'

test.each([
  `<header>${other}</header><nav>${other}</nav><main>${story}</main><footer>${other}</footer>`,
  `<div>${other}</div><div class="layout-sidebar"><div>${story}</div></div>`,
  `<div class="cookieBanner">${other}</div><div class="breaking-news">${other}</div>${story}`,
  `<div>${story}</div><div id="comments">${other.repeat(30)}</div>`,
  `<article><h1>T</h1><p class="byline">Ann Lee writes on tides.</p><div class="share-row">Share this with a friend.</div>${story}</article>`,
  `<article><p><span class="date">It was a fine Monday.</span></p>${story}</article>`,
  `<div class="part">${story}</div><div class="part">${other.repeat(30)}</div>`,
  `<section id="comments"><p>Tides rise twice a day.</p><section>${other.repeat(20)}</section></section>`,
  `<table><tr><td><a href="a">Home</a></td><td>${story}</td></tr></table>`,
  `<div><div>Listen to this story</div>Tides rise twice a day.<br><br>${filler.repeat(4).replaceAll(/<.?p>/g, '')}</div>`,
  `<div style="display: none">${other}</div><p class="sr-only">Skip it all.</p><div role="dialog">${other}</div>${story}`,
  '<p>Tides <span class="tooltip">rise<span class="tooltiptext">Go up.</span></span> twice a <span class="date">day</span>.</p>'
])('finds the content of page %#', (html) => {
  expect(process(html, rehypeTopic).data.topic).toBe('Tides rise twice a day.')
})

test('keeps the title that stands outside the content', () => {
  const html = `<div><h1>Sea</h1></div><div>${story}</div>`
  expect(process(html, [rehypeTopic, {handleHeaders: true}]).data.topic).toBe(
    'Sea: Tides rise twice a day.'
  )
})

test('never changes the tree', () => {
  for (const [text] of cases) {
    const tree = rehype.parse(render(text))
    const before = structuredClone(tree)
    rehype()
      .use(rehypeTopic, {keepTags: true, ignore: '.a'})
      .runSync(tree, render(text))
    expect(tree).toEqual(before)
  }
})

test('removes comments', () => {
  expect(String(process('<!--a--><p>B<!--c--> d.</p>', rehypeComments))).toBe(
    '<p>B d.</p>'
  )
})

test('removes headers, or folds them', () => {
  const html = '<h1>A</h1>\n<p>B is.</p>'
  expect(String(process(html, rehypeHeaders))).toBe('\n<p>B is.</p>')
  const file = process(
    html,
    [rehypeHeaders, {handleHeaders: true}],
    rehypeTopic
  )
  expect([String(file), file.data.topic]).toEqual([
    '\n<p>A: B is.</p>',
    'A: B is.'
  ])
})

test.each([rehypeDescription, rehypeTopic])(
  '%o leaves a page its own description',
  (plugin) => {
    const source =
      '<meta name="description" content="Mine."><p>Tide gauges record the height of the sea in each harbour.</p>'
    const output = unified()
      .use(rehypeParse)
      .use(plugin)
      .use(rehypeMeta)
      .use(rehypeStringify)
      .processSync(source)
    expect(String(output)).toContain(
      '<meta name="description" content="Mine.">'
    )
  }
)
