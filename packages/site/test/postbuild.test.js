import fs from 'node:fs'
import {expect, test} from 'vitest'
import {folderWith, read, topic, writeFiles} from '../../../test/run.js'
import {postbuild} from '../src/postbuild/index.js'

const good = 'Tide gauges record the height of the sea in each harbour.'
const tag = `<meta name="description" content="${good}">`
const standard = '<meta name="description" content="A site.">'
const page = (title, body, head = '', lang = 'en') =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>${title} | Tides</title>${head}</head><body><main><h1>${title}</h1>${body}</main></body></html>`
const about = (name) =>
  `<p>The gauge of ${name} records the height of the sea in its harbour.</p>`
const urlsIn = (folder, file = 'llms.txt') =>
  read(folder, file).match(/(?<=\]\().*?(?=\))/g)

test.each([
  ['<title>A</title>§', tag],
  ['<!doctype html>§', tag],
  ['<!DOCTYPE html>\r\n<html lang=en><head>§</head>', tag],
  ['<meta name=description §><title>A</title>', `content="${good}"`, 'content'],
  [
    "<META § NAME='Description'><title>A</title>",
    `content="${good}"`,
    "CONTENT=' '"
  ],
  ['<meta§ name=description><title>A</title>', ` content="${good}"`],
  [
    '<meta property=og:title content=A><meta name=twitter:card content=a>§',
    `${tag}<meta property="og:description" content="${good}"><meta name="twitter:description" content="${good}">`
  ],
  [
    '<meta property=og:description content=Mine.>§',
    '<meta name="description" content="Mine.">'
  ],
  ['<meta name=description content=Mine.>§', '']
])(
  'keeps every other byte of %j, and a second run changes nothing',
  async (head, added, old = '') => {
    const folder = folderWith({
      'a.html': `${head.replace('§', old)}<h1>Tide gauges</h1><p>${good}`
    })
    await postbuild(folder)
    expect(read(folder, 'a.html')).toBe(
      `${head.replace('§', added)}<h1>Tide gauges</h1><p>${good}`
    )
    expect((await postbuild(folder)).changed).toEqual([])
  }
)

test.each([
  ['latin1', '<meta charset=windows-1252>', 'caf&#233;'],
  ['utf16le', '\uFEFF<title>é</title>', 'caf&#233;'],
  ['utf8', '\uFEFF<meta charset=utf-8><title>é</title>', 'café']
])('writes escaped text in %s', async (encoding, head, word) => {
  const body =
    '<p>The café has a "gauge" that shows &lt;b> &amp; the height of the sea.</p>'
  const folder = folderWith({'a.html': Buffer.from(head + body, encoding)})
  await postbuild(folder)
  expect(fs.readFileSync(`${folder}/a.html`, encoding)).toBe(
    `${head}<meta name="description" content="The ${word} has a &quot;gauge&quot; that shows &lt;b&gt; &amp; the height of the sea.">${body}`
  )
})

const site = () => {
  const theme =
    '<p>Our newsletter tells you about the height of the sea in every harbour.</p>'
  const teasers = ['Oban', 'Wick']
    .map(
      (name) => `<h2><a href="/docs/${name}/">${name}</a></h2>${about(name)}`
    )
    .join('')

  return folderWith({
    'index.html': page('Home', `<p>${good}</p>`, standard),
    ...Object.fromEntries(
      ['Oban', 'Wick', 'Leith #1'].map((name) => [
        `docs/${name}/index.html`,
        page(name, theme + about(name), standard)
      ])
    ),
    'docs/tags/index.html': page(
      'Tags',
      '<p>A tag marks one reading of a gauge, so that you can find that reading again.</p>',
      standard
    ),
    ...Object.fromEntries(
      ['blog/index.html', 'tags/sea/index.html', 'page/2/index.html'].map(
        (name) => [name, page(name[0], teasers, standard)]
      )
    ),
    '404.html': page('Lost', about('nowhere')),
    'old.html': page(
      'Old',
      '',
      '<meta http-equiv="refresh" content="0; url=/">'
    ),
    'quiet.html': page(
      'Quiet',
      about('Nightjar'),
      '<meta name="robots" content="none">'
    ),
    'print.html': page(
      'Print',
      about('print'),
      '<link rel="canonical" href="https://example.com/docs/docs/Oban/">'
    ),
    'de/wick.html': page(
      'Wick',
      '<p>Der Pegel von Wick misst die Höhe der See in seinem Hafen.</p>',
      '',
      'de'
    ),
    'de/oban.html': page('Oban', theme + about('Oban'), '', 'de'),
    'sitemap.xml': ['', 'docs/Oban/', 'docs/Wick/']
      .map((path) => `<loc>https://example.com/docs/${path}</loc>`)
      .join(''),
    'docs/Wick/index.md': 'Mine.',
    'docs/Oban/index.html.gz': ''
  })
}

test('describes and lists only the pages that have text of their own', async () => {
  const folder = site()
  const outside = folderWith({'a.html': page('Outside', about('outside'))})
  fs.symlinkSync(outside, `${folder}/linked`)
  fs.symlinkSync(`${outside}/a.html`, `${folder}/linked.html`)
  const planned = await postbuild(folder, {llms: true, check: true})
  expect(fs.existsSync(`${folder}/llms.txt`)).toBe(false)
  const {changed, warnings} = await postbuild(folder, {llms: true})

  expect(changed).toEqual(planned.changed)
  expect(warnings).toEqual([
    expect.stringContaining('own `docs/Wick/index.md`'),
    expect.stringContaining('index.html.gz')
  ])
  expect(read(folder, 'docs/Oban/index.html')).toMatch(
    /content="The gauge of Oban.*type="text\/markdown" href="https:\/\/example.com\/docs\/docs\/Oban\/index.md"/
  )
  for (const name of ['', 'blog/', 'tags/sea/', 'page/2/'])
    expect(read(folder, `${name}index.html`)).toContain(standard)
  expect(
    urlsIn(folder).map((url) => url.replace('https://example.com/docs', ''))
  ).toEqual([
    '/index.md',
    '/docs/Oban/index.md',
    '/docs/Wick/',
    '/docs/Leith%20%231/index.md',
    '/docs/tags/index.md'
  ])
  expect(urlsIn(folder, 'de/llms.txt')).toEqual([
    'https://example.com/docs/de/wick.md'
  ])
  expect(read(folder, 'llms.txt')).toMatch(
    /^# Tides\n\n> A site.\n[^]*- \[Oban\]/
  )
  expect(read(folder, 'llms-full.txt')).not.toMatch(/Nightjar|outside|nowhere/)
  expect([
    read(folder, 'docs/Wick/index.md'),
    read(outside, 'a.html').includes('description')
  ]).toEqual(['Mine.', false])
  expect((await postbuild(folder, {llms: true})).changed).toEqual([])

  // The generator builds again, and no longer publishes a page.
  writeFiles(folder, {
    'docs/Oban/index.html': page(
      'Oban',
      about('Oban'),
      '<meta name="robots" content="noindex">'
    )
  })
  await postbuild(folder, {llms: true})
  expect(fs.existsSync(`${folder}/docs/Oban/index.md`)).toBe(false)
})

test('a copy has what the page says, and none of its controls', async () => {
  const folder = folderWith({
    'a/b.html': page(
      'Gauges',
      `<!-- secret --><h2 id="u">Use<a class="headerlink" href="#u">¶</a></h2><p>See <a href="../c/#d">this</a>.</p><p class="promo2">Buy!</p>
      <div class="admonition note"><p>Mind it.</p></div>
      <div class="language-js"><button>Copy</button><pre><code><span class="linenos">1</span>a(&lt;b&gt;)</code></pre></div>`
    )
  })
  await postbuild(folder, {
    llms: true,
    baseUrl: 'https://example.com',
    ignore: '.promo2'
  })
  expect(read(folder, 'a/b.md')).toBe(
    '# Gauges\n\n> Source: https://example.com/a/b.html\n> All pages: [llms.txt](https://example.com/llms.txt)\n\n## Use\n\nSee [this](https://example.com/c/#d).\n\n> **Note**\n>\n> Mind it.\n\n```js\na(<b>)\n```\n'
  )
})

test('the command checks, excludes, and refuses a folder with no pages', () => {
  const cwd = folderWith({
    'dist/a.html': page('A', about('A')),
    'dist/b.html': page('B', about('B')),
    'empty/a.txt': ''
  })
  expect(
    topic(['postbuild', 'dist', '--check', '--exclude', 'b.html'], {cwd})
  ).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^dist\/a.html\tThe gauge[^\n]*\n$/)
  })
  expect(topic(['postbuild', 'empty'], {cwd})).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No web pages')
  })
})

test('topic site reads a built folder inside a project, and calls other addresses guesses', () => {
  const cwd = folderWith({
    'hugo.toml': 'timeZone = "Asia/Tokyo"',
    '.gitignore': 'public\n*.html',
    'content/a.md': good,
    'public/a#b/index.html': page('A', about('A')),
    'public/notes.md': good,
    'public/index.html': page('Home', about('Home'))
  })
  expect(
    topic(['site', 'public', '--llms-txt', 'llms.txt'], {cwd})
  ).toMatchObject({status: 0, stderr: ''})
  expect(urlsIn(cwd)).toEqual(['/', '/a%23b/'])
  expect(
    topic(['site', 'content', '--llms-txt', 'llms.txt'], {cwd}).stderr
  ).toMatch(/guesses.*timeZone.*topic postbuild/)
})

test('entries follow the menu, and what the theme repeats describes no page', async () => {
  const names = ['Wick', 'Leith', 'Oban']
  const menu = `<nav>${names.map((name) => `<a href="/${name}.html">${name}</a>`).join('')}</nav>`
  const folder = folderWith(
    Object.fromEntries(
      [...names, 'Bare'].map((name) => [
        `${name}.html`,
        page(
          name,
          `<p>${good}</p>${name === 'Bare' ? '' : about(name)}`
        ).replace('<main>', `${menu}<main>`)
      ])
    )
  )
  await postbuild(folder, {llms: true})

  expect(read(folder, 'llms.txt').match(/(?<=^- \[)\w+/gm)).toEqual([
    ...names,
    'Bare'
  ])
  expect(
    JSON.stringify([
      read(folder, 'llms.txt'),
      read(folder, 'Bare.html').split('<body>')[0]
    ])
  ).not.toContain(good)
})
