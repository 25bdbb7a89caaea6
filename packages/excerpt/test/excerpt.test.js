import fc from 'fast-check'
import {toText} from 'hast-util-to-text'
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
    '<p><img src="b" alt="a"></p>\n<p>Tides <em>rise.</em></p>',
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
    '<p>Tides rise.</p>\n<pre><code>a\n</code></pre>\n<p>They fall.</p>',
    ''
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
    expect.stringMatching(
      /^<aside>\s*<p>Mind this.<\/p>\s*<\/aside>\s*<p>Tides rise.<\/p>$/
    ),
    ''
  ],
  [
    '<html><nav>Home</nav><main><h1>T</h1><p>Tides rise. They fall.</p></main>',
    {maxChars: 15},
    '<p>Tides rise.</p>',
    '<p>They fall.</p>'
  ],
  ['Use <b> & *c*.', {format: 'text'}, '<p>Use &#x3C;b> &#x26; *c*.</p>', ''],
  [
    'Tides rise.\n\n<!--truncate-->\n\nThey fall.',
    {},
    '<p>Tides rise.</p>',
    '<p>They fall.</p>'
  ],
  [
    'Tides {1 + 1} rise.\n\n{/* truncate */}\n\nThey fall.',
    {format: 'mdx'},
    '<p>Tides  rise.</p>',
    '<p>They fall.</p>'
  ],
  [
    '# T\n\n[![CI](https://a.example/badge.svg)](b)\n\nBy Ann Lee\n\nHi all!\n\nTides rise ![a](b)',
    {},
    '<p>Hi all!</p>\n<p>Tides rise <img src="b" alt="a"></p>',
    ''
  ],
  [
    'Tides rise. Do this:\n\n    a long line of code',
    {maxChars: 25},
    '<p>Tides rise.</p>',
    '<p>Do this:</p>\n<pre><code>a long line of code\n</code></pre>'
  ],
  [
    'Tides rise.\n\n!!! note\n\n    Mind *this*.',
    {sentenceCount: 1},
    '<p>Tides rise.</p>',
    '<aside>\n<p><strong>Note</strong></p>\n<p>Mind <em>this</em>.</p>\n</aside>'
  ],
  [
    '{{< highlight js >}}\na *b*\n{{< /highlight >}}',
    {},
    '<pre><code class="language-js">a *b*\n</code></pre>',
    ''
  ],
  [
    'So $a_1 * b_1 * c$ is [it]({{ a }}) or [that]({filename}b.md).',
    {},
    '<p>So $a_1 * b_1 * c$ is it or that.</p>',
    ''
  ],
  [
    '<p>Tides <img src="data:," data-src="a" srcset="b 2x, c 3x"> rise.</p>',
    {baseUrl: '/p/'},
    '<p>Tides <img src="/p/a" srcset="/p/b 2x, /p/c 3x"> rise.</p>',
    ''
  ],
  [
    '<p>A <math><mi>x</mi></math>.</p><pre><span class="k" style="color:#f00">a</span></pre>',
    {},
    '<p>A <math><mi>x</mi></math>.</p><pre><span class="k" style="color:#f00">a</span></pre>',
    ''
  ],
  [
    '<p>Tides rise.</p><div class="footnotes"><p id="fn:1">A note.</p></div>',
    {},
    '<p>Tides rise.</p>',
    '<div class="footnotes"><p id="fn:1">A note.</p></div>'
  ],
  [
    '<p>Tides rise.</p><iframe src="/a"></iframe><script>b()</script>',
    {sanitize: false},
    '<p>Tides rise.</p><iframe src="/a"></iframe><script>b()</script>',
    ''
  ],
  [
    '<p>Tides\u0001 rise.</p><iframe src="/a"></iframe>',
    {},
    '<p>Tides rise.</p>',
    ''
  ],
  ['Tides %% ![a](secret) %% rise.', {}, '<p>Tides  rise.</p>', ''],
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

test('excerpt and rest together hold all the text, pictures and code, once and in order', () => {
  const wrappers = [
    '§',
    '§',
    '*§*',
    '**§**',
    '[§](u)',
    '<b>§</b>',
    '`§`',
    '![](§)',
    '~~§~~',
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
  const other = fc.constantFrom(
    '![](§)',
    '## §',
    '```\n§\n```',
    '§:',
    '| § |\n| - |\n| § |',
    '$$\n§\n$$',
    '<video src="§"></video>',
    '!!! note\n    § §.',
    '<footer>§</footer>'
  )
  const options = fc.record(
    {maxChars: fc.nat(200), sentenceCount: fc.nat(5)},
    {requiredKeys: []}
  )
  const wordsIn = (html) => html.match(/Word\d+x/g) ?? []

  fc.assert(
    fc.property(
      paragraph,
      fc.array(fc.oneof(block, other), {maxLength: 5}),
      options,
      (first, blocks, given) => {
        let count = 0
        const source = [first, ...blocks]
          .join('\n\n')
          .replaceAll('§', () => `Word${count++}x`)
        const {html, rest, text, truncated} = extractExcerpt(source, {
          ...given,
          maxChars: given.maxChars && given.maxChars + 10,
          format: 'markdown'
        })

        expect([...wordsIn(html), ...wordsIn(rest)]).toEqual(
          source.match(/Word\d+x/g)
        )
        expect(truncated).toBe(rest !== '')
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

  expect([html, truncated]).toEqual([
    '<ul><li>An item comes first.</li></ul>',
    true
  ])
  expect(rest.match(/>A cell|Tides rise|Then they fall/g)).toHaveLength(15_002)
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
  expect(
    extractExcerpt(text, {format, sentenceCount: 1}).rest.replaceAll('\n', '')
  ).toMatch(
    /<th>Day<\/th><th>Tide<\/th>.*<td>Monday<\/td><td><strong>High<\/strong>/
  )
})
