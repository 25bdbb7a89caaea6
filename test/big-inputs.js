const times = (count, make, between = '') =>
  Array.from({length: count}, (_, index) => make(index)).join(between)

export const lead =
  'Tides rise and fall twice a day in every harbour of the world.'

const body = `<p>${lead} The moon pulls the sea along with it as it goes.</p>`
const page = (html) =>
  `<!doctype html><html><head><title>Tides</title></head><body>${html}</body></html>`
const menu = (size) =>
  `<div class="menu"><ul>${times(5000 * size, (n) => `<li><a href="/port/${n}">Port number ${n}</a></li>`)}</ul></div>`
const sprite = (size) =>
  `<svg style="display:none">${times(3000 * size, (n) => `<symbol id="i${n}"><path d="M0 0h${n}v24H0z"/><path d="M3 ${n}l4 4z"/></symbol>`, '\n')}</svg>`
const code = (size) =>
  `<pre><code>${times(1500 * size, (n) => `<span class="line">${times(8, (word) => `<span class="t${word}">a${n}</span>`, ' ')}</span>`, '\n')}</code></pre>`
const markdown = (opening) => `# Tides\n\n${opening}\n\n${lead}\n`

/** Things that real documents have before their prose, each as a function from a scale to a text and its options. */
export const bigOpenings = {
  'a table of contents': (size) => [
    markdown(
      times(900 * size, (n) => `- [Section number ${n}](#section-${n})`, '\n')
    )
  ],
  'a nested table of contents': (size) => [
    markdown(
      `- [All](#all)\n${times(900 * size, (n) => `    - [Section number ${n}](#section-${n})`, '\n')}`
    )
  ],
  'avatars in Markdown': (size) => [
    markdown(
      times(
        1500 * size,
        (n) =>
          `[![User ${n}](https://example.com/${n}.png)](https://example.com/u/${n})`,
        ' '
      )
    )
  ],
  'avatars in HTML': (size) => [
    markdown(
      times(
        1500 * size,
        (n) =>
          `<a href="https://example.com/u/${n}"><img src="https://example.com/${n}.png" width="40"></a>`,
        '\n'
      )
    )
  ],
  'avatars in a block': (size) => [
    markdown(
      `<p align="center">\n${times(1500 * size, (n) => `  <a href="/u/${n}"><img src="/${n}.png" alt="User ${n}"></a>`, '\n')}\n</p>`
    )
  ],
  'a table': (size) => [
    markdown(
      `| Id | Name | Rank |\n| - | - | - |\n${times(3000 * size, (n) => `| ${n} | Name *${n}* | ${n} |`, '\n')}`
    )
  ],
  'a table with no outer bars': (size) => [
    markdown(
      `Id | Name\n-- | --\n${times(3000 * size, (n) => `${n} | The name of row ${n}.`, '\n')}`
    )
  ],
  'a sprite in Markdown': (size) => [
    markdown(sprite(size).replace('>', '>\n'))
  ],
  'highlighted code in Markdown': (size) => [markdown(code(size))],
  'a menu': (size) => [page(menu(size) + body)],
  'a sprite': (size) => [page(sprite(size) + body)],
  'highlighted code': (size) => [page(code(size) + body)],
  'an array in a script': (size) => [
    page(
      `<script>if (a<b) c = [${times(5000 * size, String, ', ')}]</script>${body}`
    )
  ],
  'a banner and a menu': (size) => [
    page(
      `<p>Our shop is closed for the winter, and opens again in the spring.</p>${menu(size)}<div id="text">${body}</div>`
    ),
    {mainSelector: '#text'}
  ],
  'the members of a class': (size) => [
    page(
      `<main><h1>Tide</h1><section>${body}</section><div>${times(3000 * size, (n) => `<section><h3>step${n}</h3><pre>fn step${n}()</pre><p>Takes step ${n} of the long walk along the shore, and comes back.</p></section>`)}</div></main>`
    )
  ]
}
