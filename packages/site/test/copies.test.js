import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {folderWith, read} from '../../../test/run.js'
import {postbuild} from '../src/postbuild/index.js'

const page = (title, body, after = '') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="canonical" href="https://example.com/${title}.html"><title>${title}</title></head><body><main><h1>${title}</h1>${body}${after}</main></body></html>`
const opening =
  'A kiln fires clay pots until they are hard enough to hold water.'

async function copiesOf(files, options) {
  const folder = folderWith(files)
  const result = await postbuild(folder, {
    llms: true,
    baseUrl: 'https://example.com',
    ...options
  })
  const bodyOf = (name) =>
    read(folder, name).split('\n\n').slice(2).join('\n\n').trim()
  return {...result, bodyOf, folder}
}

async function markdownOf(html) {
  const {bodyOf} = await copiesOf({
    'Kilns.html': page('Kilns', `<p>${opening}</p>${html}`)
  })
  return bodyOf('Kilns.md').replace(`${opening}\n\n`, '')
}

test.each([
  [
    'tabs, hidden ones too',
    '<div><div role="tablist"><button role="tab">macOS</button><button role="tab">Windows</button></div><div role="tabpanel"><p>Brew it.</p></div><div role="tabpanel" hidden><p>Unzip it.</p></div></div>',
    '**macOS**\n\nBrew it.\n\n**Windows**\n\nUnzip it.'
  ],
  [
    'tabs made of lists',
    '<ul class="tab"><li><a href="#">Gas</a></li><li><a href="#">Wood</a></li></ul><ul class="tab-content"><li>Open the valve.</li><li>Stack it.</li></ul>',
    '**Gas**\n\nOpen the valve.\n\n**Wood**\n\nStack it.'
  ],
  [
    'an accordion',
    '<details><summary>Why?</summary><p>Heat.</p></details>',
    '**Why?**\n\nHeat.'
  ],
  [
    'a callout',
    '<div class="admonition warning"><p class="admonition-title">Hot door</p><p>Wear gloves.</p></div>',
    '> **Warning: Hot door**\n>\n> Wear gloves.'
  ],
  [
    'a picture that loads late, and its caption',
    '<figure><img src="data:," data-src="k.jpg" alt="Kiln"><figcaption>At night</figcaption></figure>',
    '![Kiln](https://example.com/k.jpg)\n\nAt night'
  ],
  [
    'a footnote',
    '<p>It cools.<sup><a href="#n1" id="r1">1</a></sup></p><ol><li id="n1">In a day. <a href="#r1">↩</a></li></ol>',
    'It cools.[^1]\n\n[^1]: In a day.'
  ],
  [
    'TeX as written',
    String.raw`<p>So \(a_1 * b_2\) and a_b*.</p>`,
    String.raw`So \(a_1 * b_2\) and a_b\*.`
  ],
  [
    'rendered maths',
    '<p>So <span class="katex"><math><mi>x</mi><annotation>x^2</annotation></math><span aria-hidden="true">x2</span></span>.</p>',
    'So $x^2$.'
  ],
  ['a superscript', '<p>10<sup>3</sup> m</p>', '10<sup>3</sup> m'],
  [
    'a diagram',
    '<div class="mermaid">a --> b</div>',
    '```mermaid\na --> b\n```'
  ],
  ['an icon', '<p>Gas: <svg aria-label="yes"></svg></p>', 'Gas: yes'],
  [
    'a frame',
    '<iframe title="Firing" src="/v"></iframe>',
    '[Firing](https://example.com/v)'
  ],
  [
    'a cell with code',
    '<table><tr><th>Step</th><th>Run</th></tr><tr><td>One</td><td><pre>a\nb</pre></td></tr></table>',
    '- **Step**\n\n  One\n\n  **Run**\n\n  ```\n  a\n  b\n  ```'
  ],
  [
    'a cell with a bar in its TeX',
    '<table><tr><td>Size</td><td>$|x_1|$</td></tr></table>',
    '- Size\n\n  $|x_1|$'
  ],
  [
    'numbered lines in a table',
    '<pre><code><table><tr><td>1</td><td>a\n</td></tr><tr><td>2</td><td>  3\n</td></tr></table></code></pre>',
    '```\na\n  3\n```'
  ],
  [
    'a diff',
    '<pre><code><span class="line diff remove">a</span>\n<span class="line diff add">b</span></code></pre>',
    '```diff\n-a\n+b\n```'
  ],
  [
    'emphasis that ends in a space',
    '<p><em>class </em>Kiln</p>',
    '*class* Kiln'
  ],
  [
    'prose in a box with the name of a control',
    '<div id="dialog" class="sidebar"><p>It opens a window.</p></div>',
    'It opens a window.'
  ]
])('a copy has %s', async (_, html, expected) => {
  expect(await markdownOf(html)).toBe(expected)
})

describe('on a whole site', () => {
  const names = ['Kilns', 'Glazes', 'Wheels', 'Clays', 'Slips']
  const textOf = (name) =>
    `${name} take years to master, and this page gives all that a first year with ${name} needs.`
  const siteWith = (after) =>
    Object.fromEntries(
      names.map((name, index) => [
        `${name}.html`,
        page(
          name,
          `<div class="text"><p>${textOf(name)}</p><p>Start with ${name} that are cheap, since the first will break.</p></div>`,
          after(name, index)
        )
      ])
    )

  test.each([
    [
      'a licence',
      (name) =>
        `<div><p>${name}: <a rel="license" href="https://example.org/by">CC BY</a></p></div>`
    ],
    [
      'the next page',
      (_, index) =>
        `<table><tr><td><a accesskey="n" href="${names[(index + 1) % 5]}.html">Next</a></td><td>${names[(index + 1) % 5]}, the part after this</td></tr></table>`
    ],
    [
      'the last change',
      (name) => `<div>Last modified March 3, 2021: ${name}</div>`
    ],
    [
      'what readers wrote',
      (name) =>
        `<div id="comments"><p>${`I tried ${name} last year, and mine all cracked. `.repeat(9)}</p></div>`
    ],
    [
      'a box that repeats',
      () =>
        '<div class="box"><p>Sign up, and get a letter from the pottery once a month.</p></div>'
    ]
  ])('%s stays out', async (_, after) => {
    const {bodyOf} = await copiesOf(siteWith(after))
    expect(bodyOf('Kilns.md')).toBe(
      `${textOf('Kilns')}\n\nStart with Kilns that are cheap, since the first will break.`
    )
  })

  test('a table that ends every page stays', async () => {
    const table =
      '<table><tr><th>Cone</th><th>Heat</th></tr><tr><td>6</td><td>1222</td></tr></table>'
    const {bodyOf} = await copiesOf(
      Object.fromEntries(
        names.map((name) => [
          `${name}.html`,
          page(name, `<p>${textOf(name)}</p>${table}`)
        ])
      )
    )
    expect(bodyOf('Kilns.md')).toContain('| 6 | 1222 |')
  })

  test('entries that pages share stay', async () => {
    const entries = ['id', 'name', 'size'].map(
      (name) =>
        `<section><div class="signature">${name}: string</div></section>`
    )
    const {bodyOf} = await copiesOf(
      Object.fromEntries(
        names.map((name) => [
          `${name}.html`,
          page(name, `<p>${textOf(name)}</p>${entries.join('')}`)
        ])
      )
    )
    expect(bodyOf('Kilns.md')).toContain(
      'id: string\n\nname: string\n\nsize: string'
    )
  })

  test('a copy that holds much less than its page gets a warning', async () => {
    const talk = `<p>${'I fired mine twice, and it cracked at the foot both times. '.repeat(18)}</p>`
    const many = [...'ABCDEFGHIJKLMNOPQRST'].map((letter) => `Kiln${letter}`)
    const bodyOf = (name, index) =>
      `<div class="text"><p>${textOf(name).repeat(5)}</p></div><div id="comments"><div>${index === 0 ? talk : ''}</div></div>`
    const {warnings} = await copiesOf(
      Object.fromEntries(
        many.map((name, index) => [
          `${name}.html`,
          page(name, bodyOf(name, index))
        ])
      )
    )
    expect(warnings).toEqual([
      expect.stringMatching(/^The copy of KilnA.html holds much less/)
    ])
  })
})

test('each visible word of the content is in the copy, in order, and stays text', async () => {
  const sign = fc.constantFrom(
    '',
    '',
    '',
    '*',
    '_',
    '`',
    '[',
    '](',
    '# ',
    '- ',
    '1. ',
    '|',
    '&lt;b&gt;',
    '\\',
    '!',
    '~~',
    '&amp;amp;'
  )
  const name = fc.constantFrom(
    '',
    'dialog',
    'sidebar',
    'footer',
    'menu',
    'comments',
    'share',
    'note',
    'toc',
    'hidden-gem',
    'line'
  )
  const wrap = (tags, inner) =>
    fc
      .tuple(
        fc.constantFrom(...tags),
        name,
        fc.array(inner, {minLength: 1, maxLength: 3})
      )
      .map(([path, own, children]) => {
        const [first, ...rest] = path.split(' ')
        const inside = (child) =>
          rest.reduceRight((html, tag) => `<${tag}>${html}</${tag}>`, child)
        return `<${first} class="${own}"${first === 'a' ? ' href="https://example.org/"' : ''}>${children.map(inside).join(' ')}</${first}>`
      })
  const words = fc
    .tuple(sign, sign)
    .map(([before, after]) => `${before}WORD ${after} and so it goes on.`)
  const {block} = fc.letrec((tie) => ({
    inline: fc.oneof(
      {maxDepth: 2},
      words,
      wrap(['a', 'b', 'em', 'code', 'span', 'del', 'sup', 'q'], tie('inline'))
    ),
    block: fc.oneof(
      {maxDepth: 3},
      wrap(['p', 'p', 'h2', 'h4', 'pre'], tie('inline')),
      wrap(
        [
          'div',
          'section',
          'aside',
          'blockquote',
          'details',
          'figure',
          'ul li',
          'ol li',
          'dl dd',
          'table tr td'
        ],
        tie('block')
      )
    )
  }))
  const parser = unified().use(remarkParse).use(remarkGfm)
  const textOf = (node) =>
    node.type === 'html'
      ? node.value.replaceAll(/<\/?(?:sup|br)>/g, ' ').replace('<', 'TAG')
      : (node.value ?? node.children?.map(textOf).join(' ') ?? '')

  await fc.assert(
    fc.asyncProperty(
      fc.array(block, {minLength: 1, maxLength: 4}),
      async (blocks) => {
        let count = 0
        const html = blocks.join('').replaceAll('WORD', () => `w${count++}w`)
        const shown = textOf(parser.parse(await markdownOf(html)))
        expect(shown.match(/w\d+w/g)).toEqual(html.match(/w\d+w/g))
        expect(shown).not.toContain('TAG')
      }
    ),
    {numRuns: 300, seed: 1}
  )
})
