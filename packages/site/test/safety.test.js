import fs from 'node:fs'
import {gzipSync} from 'node:zlib'
import fc from 'fast-check'
import eleventy from 'unified-topic/eleventy'
import {afterEach, expect, test, vi} from 'vitest'
import {
  contentsOf,
  folderWith,
  read,
  root,
  topic,
  writeFiles
} from '../../../test/run.js'
import {postbuild} from '../src/postbuild/index.js'

const text = (name) =>
  `<p>The gauge of ${name} records the height of the sea in its harbour.</p>`
const page = (name, {body = '', head = '', menu = ''} = {}) =>
  `<!doctype html><html lang="en"><head><title>${name}</title>${head}</head><body><nav><a href="/">Home</a>${menu}</nav><main><h1>${name}</h1>${text(name)}${body}</main></body></html>`
const sound = {
  'index.html': page('Tides'),
  'oban.html': page('Oban'),
  'wick.html': page('Wick')
}
const options = {llms: true, baseUrl: 'https://example.com/'}

afterEach(() => vi.restoreAllMocks())

test.each([
  [
    {'_config.yml': '', '_layouts/a.html': page('A'), 'index.html': page('B')},
    '.',
    /Jekyll.*_site`/
  ],
  [
    {'hugo.toml': 'publishDir = "www"', 'content/a.html': page('A')},
    'content',
    /Hugo.*www`/
  ],
  [{'astro.config.mjs': '', 'public/a.html': page('A')}, '.', /Astro.*dist`/]
])('refuses the sources %j', async (files, name, message) => {
  const folder = folderWith(files)
  await expect(postbuild(`${folder}/${name}`, options)).rejects.toThrow(message)
  expect(contentsOf(folder)).toEqual(files)
})

test('a built site may hold a configuration for its host, and show template tags', async () => {
  const body =
    '<pre>\n{% include a.html %}</pre><p>Write {{ content }} there.</p>'
  const folder = folderWith({
    '_config.yml': 'include: [_static]',
    'index.html': page('The {% if %} tag', {body})
  })
  expect((await postbuild(folder)).changed).toHaveLength(1)
})

test.each([
  ['a.html', `---\nlayout: none\n---\n${page('A')}`],
  ['a.html', page('{{ page.title }}')],
  ['a.html', page('A', {head: '{% seo %}'})],
  ['a.html', `{% extends "base.html" %}${page('A')}`],
  ['a.html', page('A', {body: '\n  {{ partial "footer.html" . }}\n'})],
  ['a.html', page('A', {head: '<link href="<%= root %>a.css">'})],
  ['a.html', `<h1>A</h1>${text('A')}`],
  [
    'a.html',
    `<feed xmlns="http://www.w3.org/2005/Atom"><title>A</title>${text('A')}</feed>`
  ],
  [
    'a.html',
    '<html><head><meta charset="utf-8"></head><body>Verification: 4f1c9e2ab7d05c31</body></html>'
  ],
  ['pinterest-4f1c9.html', page('A')]
])('never edits or lists %s with %j', async (name, source) => {
  const folder = folderWith({...sound, [name]: source})
  const {pages, warnings} = await postbuild(folder, options)

  expect([pages, read(folder, name)]).toEqual([3, source])
  expect(warnings).toEqual([expect.stringContaining('no finished web pages')])
})

test.each([
  ['a password in its data', page('Nightjar'), {password: 'a'}],
  ['a date to come', page('Nightjar'), {date: new Date('2999-01-01')}],
  ['a form for a password', page('Nightjar', {body: '<input type=password>'})],
  [
    'an encrypted part',
    page('Nightjar', {body: '<div class="hugo-encryptor-container"></div>'})
  ],
  [
    'a tag for one crawler',
    page('Nightjar', {head: '<meta content=NOINDEX name=Bingbot>'})
  ]
])('a page with %s is in no output', async (_, source, data) => {
  const folder = folderWith({...sound, 'a.html': source})
  await postbuild(folder, {
    ...options,
    dataOf: (file) => (file === 'a.html' ? data : {})
  })
  const outputs = JSON.stringify({...contentsOf(folder), 'a.html': ''})

  expect(read(folder, 'llms-full.txt')).toContain('Oban')
  expect(outputs).not.toContain('Nightjar')
})

test('a page that wants no text taken has no copy', async () => {
  const folder = folderWith(sound)
  await postbuild(folder, {
    ...options,
    dataOf: (file) => ({topic: file !== 'oban.html'})
  })
  expect(
    read(folder, 'llms-full.txt').match(/gauge of \w+ rec/g)
  ).not.toContain('gauge of Oban rec')
  expect(fs.existsSync(`${folder}/wick.md`)).toBe(true)
})

test('robots.txt counts for all crawlers, with its exceptions', async () => {
  const robots =
    'User-agent: GPTBot\nDisallow: /\n\nUser-agent: *\nDisallow: /*.html$\nAllow: /wick.html'
  const folder = folderWith({...sound, 'robots.txt': robots})
  await postbuild(folder, options)
  expect(read(folder, 'llms.txt').match(/(?<=^- \[)\w+/gm)).toEqual([
    'Home',
    'Wick'
  ])
})

test('the record of the last release opens whole, and can have nothing else deleted', async () => {
  const files = contentsOf(`${root}/fixtures/postbuild/unversioned`)
  const record = JSON.parse(files['.topic-postbuild.json'])
  const hash = record['oban.md']
  const outer = folderWith({'outside.md': files['oban.md']})
  const folder = `${outer}/site`
  writeFiles(folder, {
    ...files,
    'notes.txt': files['oban.md'],
    '.topic-postbuild.json': JSON.stringify({
      ...record,
      'notes.txt': hash,
      '../outside.md': hash,
      'up/outside.md': hash
    }),
    'wick.html': page('Leith')
  })
  fs.symlinkSync('..', `${folder}/up`)
  fs.rmSync(`${folder}/oban.html`)

  expect((await postbuild(folder, options)).warnings).toEqual([])
  expect(read(folder, 'wick.md')).toContain('Leith')
  expect(
    ['oban.md', 'notes.txt', '../outside.md'].map((name) =>
      fs.existsSync(`${folder}/${name}`)
    )
  ).toEqual([false, true, true])
})

test('each odd file gets its message within 512 MB, and all other pages are done', () => {
  const index = (url) =>
    `<sitemapindex>${`<loc>${url}</loc>`.repeat(5000)}</sitemapindex>`
  const cwd = folderWith({
    ...sound,
    'huge.html': page('Huge', {body: '<p>a <b>b</b></p>'.repeat(1_200_000)}),
    'dense.html': page('Dense', {body: '<p>a <b>b</b></p>'.repeat(500_000)}),
    'wide.html': page('Wide', {
      body: '<table><tr><td colspan=100000000 rowspan=100000000>a</table>'
    }),
    'sitemap.xml': index('https://example.com/sitemap.xml'),
    'sitemap-a.xml': index('https://example.com/oban.html/\0'),
    'sitemap-b.xml.gz': gzipSync(Buffer.alloc(60 * 2 ** 20))
  })
  const {status, stderr} = topic(['postbuild', '.', '--llms'], {
    cwd,
    env: {NODE_OPTIONS: '--max-old-space-size=512'}
  })

  expect(status).toBe(1)
  for (const part of [
    'huge.html: Cannot read a page over the limit',
    'names itself',
    'not in the folder',
    'sitemap-b.xml.gz'
  ])
    expect(stderr).toContain(part)
  expect(read(cwd, 'llms-full.txt')).toMatch(/Oban[^]*Wick[^]*Wide/)
})

test('a folder that cannot be read costs only its own pages', async () => {
  const folder = folderWith({...sound, 'shut/a.html': page('A')})
  const {readdirSync} = fs
  vi.spyOn(fs, 'readdirSync').mockImplementation((name, ...rest) => {
    if (name.includes('shut')) throw new Error('Permission denied')
    return readdirSync(name, ...rest)
  })

  expect(await postbuild(folder)).toMatchObject({
    pages: 3,
    failures: [{path: 'shut/', message: 'Permission denied'}]
  })
})

test('a host’s llmsTxt warns, and never fails the build', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  let after
  eleventy(
    {addFilter() {}, on: (_, listener) => (after = listener)},
    {llmsTxt: true}
  )
  await after({
    directories: {output: folderWith()},
    outputMode: 'fs',
    results: []
  })
  expect(warn.mock.calls.join()).toMatch(/Wrote no llms.txt: No web pages/)
})

test('whatever one page’s name, links and attributes are, the others get the same', async () => {
  const pieces = [
    'mailto:',
    'javascript:',
    'tel:',
    'http://',
    'https://[',
    '//',
    'a:',
    '%',
    '%E0',
    '#',
    '?',
    '\\',
    '..',
    ' ',
    '[',
    ')',
    'é',
    '\n',
    '-1',
    '1e9',
    '__proto__',
    'x'
  ]
  const odd = fc
    .array(fc.constantFrom(...pieces), {minLength: 1, maxLength: 4})
    .map((parts) => parts.join(''))
  const tags = fc
    .array(
      fc.tuple(
        fc.constantFrom(
          'a href',
          'base href',
          'link rel=canonical href',
          'link rel=next href',
          'meta property=og:url content',
          'img src',
          'img srcset',
          'iframe src',
          'ol start',
          'table><tr><td colspan',
          'table><tr><td rowspan',
          'time datetime',
          'html lang',
          'div class',
          'div id'
        ),
        odd
      ),
      {maxLength: 5}
    )
    .map((list) => list.map(([tag, value]) => `<${tag}="${value}">b`).join(''))

  async function othersIn(files, given) {
    const folder = folderWith({...sound, ...files})
    const {failures} = await postbuild(folder, given)
    return [
      failures,
      read(folder, 'llms.txt').match(/^- \[(?:Tides|Oban|Wick)\].*/gm),
      Object.keys(sound).flatMap((name) => [
        read(folder, name),
        read(folder, name.replace('html', 'md'))
      ])
    ]
  }

  for (const given of [options, {llms: true}]) {
    const expected = await othersIn({}, given)
    await fc.assert(
      fc.asyncProperty(odd, tags, tags, async (name, menu, body) => {
        const files = {
          [`${name.replaceAll('/', '-')}z.html`]: page('Odd', {body, menu})
        }
        expect(await othersIn(files, given)).toEqual(expected)
      }),
      {numRuns: 150, seed: 1}
    )
  }
})
