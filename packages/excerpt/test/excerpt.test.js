import fc from 'fast-check'
import {toText} from 'hast-util-to-text'
import rehypeParse from 'rehype-parse'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {extractExcerpt, rehypeExcerpt} from '../src/index.js'

test.each([
  [
    '# Title\n\n![a](b)\n\nTides *rise. They fall* daily.',
    {sentenceCount: 1},
    '<p>Tides <em>rise.</em></p>',
    '<p><em>They fall</em> daily.</p>'
  ],
  [
    'Tides rise.\n\n![a](b)\n\n<!-- more -->\n\nThey fall.',
    {maxChars: 1},
    '<p>Tides rise.</p>\n<p><img src="b" alt="a"></p>',
    '<p>They fall.</p>'
  ],
  [
    'Tides rise.<!--more--> They fall.',
    {},
    '<p>Tides rise.</p>',
    '<p>They fall.</p>'
  ],
  [
    'Tides rise.\n\n{/* more */}\n\nThey fall.',
    {format: 'mdx'},
    '<p>Tides rise.</p>',
    '<p>They fall.</p>'
  ],
  [
    'Tides rise.\n\n```\na\n```\n\nThey fall.',
    {},
    '<p>Tides rise.</p><p>They fall.</p>',
    '<pre><code>a\n</code></pre>'
  ],
  [
    'Tides rise and fall daily.',
    {maxChars: 12},
    '<p>Tides rise…</p>',
    '<p>and fall daily.</p>'
  ],
  [
    'See [it][a] now.\n\n[a]: ../b',
    {baseUrl: 'https://example.com/c/d/'},
    '<p>See <a href="https://example.com/c/b">it</a> now.</p>',
    ''
  ],
  [
    'See [it](#a) now.',
    {baseUrl: '/c/'},
    '<p>See <a href="/c/#a">it</a> now.</p>',
    ''
  ],
  [
    '<p id="a" onclick="b">Tides <a href="javascript:c">rise</a><script>d</script> <i hidden>never </i>daily.</p>',
    {},
    '<p>Tides <a>rise</a> daily.</p>',
    ''
  ],
  [
    '---\nv: 2\n---\nimport A from "a"\n\nGet {{ page.v }} %%secret%% now.\n\n%%\n![a](secret)\n\nA secret.\n%%\n\nDo it.',
    {sentenceCount: 1},
    '<p>Get 2  now.</p>',
    '<p>Do it.</p>'
  ],
  [
    '<Note>\n\nMind this.\n\n</Note>\n\n<Banner />\n\nTides rise.',
    {},
    '<p>Tides rise.</p>',
    '<aside><p>Mind this.</p></aside>'
  ],
  [
    '<html><nav>Home</nav><main><h1>T</h1><p>Tides rise. They fall.</p></main>',
    {maxChars: 15},
    '<p>Tides rise.</p>',
    '<p>They fall.</p>'
  ],
  ['Use <b> & *c*.', {format: 'text'}, '<p>Use &#x3C;b> &#x26; *c*.</p>', ''],
  ['', {}, '', '']
])('%j with %j', (text, options, html, rest) => {
  expect(extractExcerpt(text, options)).toMatchObject({html, rest})
})

test('drops footnote marks from the excerpt, and keeps them in the rest', () => {
  const {html, rest, text, truncated} = extractExcerpt(
    'Tides[^a] rise. They[^b] fall.\n\n[^a]: A.\n[^b]: B.',
    {sentenceCount: 1}
  )
  expect([html, text, truncated]).toEqual([
    '<p>Tides rise.</p>',
    'Tides rise.',
    true
  ])
  expect(rest).toMatch(/href="#user-content-fn-b"[^]*id="user-content-fn-b"/)
})

test('the plugin gives trees too, sees a dropped marker, and leaves its tree alone', () => {
  const file = new VFile('Tides rise.\n\n<!-- more -->\n\nThey fall.')
  const processor = unified().use(remarkParse).use(remarkRehype)
  const tree = processor.runSync(processor.parse(file))
  const before = structuredClone(tree)
  unified().use(rehypeExcerpt).runSync(tree, file)

  expect([
    toText(file.data.excerpt.tree),
    toText(file.data.excerpt.restTree)
  ]).toEqual(['Tides rise.', 'They fall.'])
  expect(tree).toEqual(before)
})

test('excerpt and rest together hold all the prose, once', () => {
  const wrappers = [
    '§',
    '§',
    '*§*',
    '**§**',
    '[§](u)',
    '<b>§</b>',
    '`§`',
    '§.',
    '*§. §*',
    '§\n§'
  ]
  const paragraph = fc
    .array(fc.constantFrom(...wrappers), {minLength: 1, maxLength: 8})
    .map((parts) => `§ § ${parts.join(' ')} §.`)
  const block = fc
    .tuple(
      fc.constantFrom('', '', '- ', '> ', '1. ', '<!-- more -->\n\n'),
      paragraph
    )
    .map((parts) => parts.join(''))
  const options = fc.record(
    {maxChars: fc.nat(200), sentenceCount: fc.nat(5)},
    {requiredKeys: []}
  )
  const wordsIn = (html) =>
    toText(unified().use(rehypeParse).parse(html)).match(/Word\d+x/g) ?? []

  fc.assert(
    fc.property(
      paragraph,
      fc.array(block, {maxLength: 5}),
      options,
      (first, blocks, given) => {
        let count = 0
        const source = [first, ...blocks]
          .join('\n\n')
          .replaceAll('§', () => `Word${count++}x`)
        const {html, rest, text} = extractExcerpt(source, {
          ...given,
          maxChars: given.maxChars && given.maxChars + 10,
          format: 'markdown'
        })

        expect([...wordsIn(html), ...wordsIn(rest)]).toEqual(
          source.match(/Word\d+x/g)
        )
        if (given.maxChars && !source.includes('<!--'))
          expect(text.length).toBeLessThanOrEqual(given.maxChars + 10)
      }
    ),
    {seed: 1, numRuns: 500}
  )
})

test('takes a long document in parts, and loses none of it', () => {
  const rows = `<tr><td title="${'a'.repeat(40)}">A cell</td></tr>`.repeat(
    15_000
  )
  const {html, rest, truncated} = extractExcerpt(
    `<ul><li>An item comes first.</li></ul><table>${rows}</table><p>Tides rise. Then they fall.</p>`,
    {format: 'html', sentenceCount: 1}
  )

  expect([html, truncated]).toEqual(['<p>Tides rise.</p>', true])
  expect(rest.match(/>A cell|An item|Then they fall/g)).toHaveLength(15_002)
})

test.each([
  [
    'markdown',
    'Tides rise.\n\n| Day | Tide |\n| - | - |\n| Monday | **High** |'
  ],
  [
    'html',
    '<p>Tides rise.</p><table><tr><th>Day</th><th>Tide</th></tr><tr><td>Monday</td><td><strong>High</strong></td></tr></table>'
  ]
])('keeps the cells of a table in %s', (format, text) => {
  expect(extractExcerpt(text, {format}).rest.replaceAll('\n', '')).toMatch(
    /<th>Day<\/th><th>Tide<\/th>.*<td>Monday<\/td><td><strong>High<\/strong>/
  )
})
