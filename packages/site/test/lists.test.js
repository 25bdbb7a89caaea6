import {describe, expect, test} from 'vitest'
import {metaIn} from '../../../test/site.js'
import {folderWith, read, topic} from '../../../test/run.js'
import {postbuild} from '../src/postbuild/index.js'

const texts = {
  Compost:
    'Compost needs a balance of green and brown material, and a weekly turn keeps the heap warm.',
  Rye: 'A rye starter ferments faster than a wheat one, so it has to be fed twice a day in a warm kitchen.',
  Varnish:
    'Varnish on a wooden mast lasts two seasons if every coat is sanded before the next goes on.',
  Kilns:
    'A kiln fires clay pots at a high temperature until they are hard enough to hold water.'
}
const page = (title, body, head = '', around = '') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title} | Notes</title>${head}</head><body>${around}<main><h1>${title}</h1>${body}</main></body></html>`
const meta = (text) => `<meta name="description" content="${text}">`
const home = {
  'index.html': page(
    'Home',
    '<p>These notes say how to keep a garden, a boat and a kitchen going.</p>'
  )
}
const posts = (headOf = () => '', around = '', folder = '') =>
  Object.fromEntries(
    Object.entries(texts).map(([title, text], index) => [
      `${folder}${title.toLowerCase()}.html`,
      page(title, `<p>${text}</p>`, headOf(text, index), around)
    ])
  )
const teasers = Object.entries(texts)
  .map(
    ([title, text]) =>
      `<div><a href="/${title.toLowerCase()}.html">${title}</a><p>${text.slice(0, 70)}…</p></div>`
  )
  .join('')

async function listOf(files, llms = true) {
  const folder = folderWith({...home, ...files})
  const result = await postbuild(folder, {llms, baseUrl: 'https://example.com'})
  const text = read(folder, 'llms.txt')
  return {
    ...result,
    folder,
    text,
    lines: text.match(/(?<=^- \[)[^\]]+|^## .*/gm)
  }
}

describe('which pages are listed', () => {
  test.each([
    ['a list at any path', 'everything.html', page('Everything', teasers)],
    ['a further page', 'p/2/index.html', page('Older', teasers)],
    ['a search page', 'find/search.html', page('Find', '<p>Type a word.</p>')],
    [
      'an app shell',
      'admin/index.html',
      '<!doctype html><title>Admin</title><div id="app"></div>'
    ],
    [
      'a listing of source',
      'src/a.html',
      page('a.c', '<pre>int main(void) { return 0; }</pre>')
    ],
    [
      'a report',
      'cov/index.html',
      page('x', '<p>All files are covered.</p>').replace(
        'x | Notes',
        'Code coverage report for All files'
      )
    ],
    [
      'a library’s demo',
      'vendor/grid/demo.html',
      page('Demo', '<p>This is the starter template.</p>')
    ]
  ])('not %s', async (_, file, html) => {
    const {folder, lines} = await listOf({...posts(), [file]: html})
    expect(lines.toSorted()).toEqual([
      '## Pages',
      'Compost',
      'Home',
      'Kilns',
      'Rye',
      'Varnish'
    ])
    expect(read(folder, file)).toBe(html)
  })

  test.each(['page/2.html', 'tags/index.html', '2020/index.html'])(
    'prose at %s',
    async (file) => {
      const {text} = await listOf({
        [file]: page('Tags', `<p>${texts.Kilns}</p>`)
      })
      expect(text).toContain(texts.Kilns)
    }
  )
})

describe('order', () => {
  test('posts come newest first', async () => {
    const dated = (_, index) =>
      `<meta property="article:published_time" content="${[2021, 2024, 2019, 2022][index]}-05-01">`
    const {lines} = await listOf({
      ...posts(dated),
      'all.html': page('All', teasers)
    })
    expect(lines).toEqual([
      '## Pages',
      'Home',
      '## Posts',
      'Rye',
      'Kilns',
      'Compost',
      'Varnish'
    ])
  })

  test('docs follow a navigation in a file of its own', async () => {
    const links = ['Varnish', 'Kilns', 'Rye', 'Compost'].map(
      (name) => `<li><a href="${name.toLowerCase()}.html">${name}</a>`
    )
    const {lines} = await listOf({
      ...posts(),
      'toc.html': `<!doctype html><body><ol>${links.join('')}</ol>`
    })
    expect(lines).toEqual([
      '## Pages',
      'Home',
      'Varnish',
      'Kilns',
      'Rye',
      'Compost'
    ])
  })
})

describe('descriptions', () => {
  test('a cut that breaks off is replaced, and an author’s text stays', async () => {
    const {folder, reasons} = await listOf(
      posts((text, index) =>
        meta(index ? `${text.slice(0, 60)}…` : 'How I feed a heap')
      )
    )
    expect(metaIn(read(folder, 'rye.html'))).toBe(texts.Rye)
    expect(metaIn(read(folder, 'compost.html'))).toBe('How I feed a heap')
    expect(reasons).toEqual(
      expect.arrayContaining([
        {path: 'compost.html', reason: 'author'},
        {path: 'rye.html', reason: 'described'}
      ])
    )
  })

  test('a cut stays if ours is no better', async () => {
    const html = page(
      'Friday',
      '<p>Well. So it went on like that. And on. Anyway, more soon.</p>',
      meta('Well. So it went on like that. And on. Anyw…')
    )
    const {folder, reasons} = await listOf({'a.html': html})
    expect(metaIn(read(folder, 'a.html'))).toMatch(/Anyw…$/)
    expect(reasons[0]).toEqual({path: 'a.html', reason: 'theme-cut'})
  })

  test('the command says why it left pages', () => {
    const cwd = folderWith({
      ...home,
      ...posts((_, index) => (index ? '' : meta('Mine.'))),
      'all.html': page('All', teasers)
    })
    expect(topic(['postbuild', '.'], {cwd}).stderr).toMatch(
      /Described 4 of 6 pages.*\nLeft 2 pages: 1 listing other pages, 1 with a description of their own/
    )
  })
})

describe('the owner’s choices', () => {
  test('sections, optional pages, an introduction and exclusions', async () => {
    const {folder, lines, text, warnings} = await listOf(posts(), {
      title: 'Field notes',
      description: 'What I learnt.',
      details: 'Start with **rye**.',
      sections: {Kitchen: ['rye.html', 'nothing/**']},
      optional: '/kilns',
      exclude: 'var*'
    })
    expect(text).toMatch(
      /^# Field notes\n\n> What I learnt.\n\nStart with \*\*rye\*\*.\n/
    )
    expect(lines).toEqual([
      '## Kitchen',
      'Rye',
      '## Pages',
      'Home',
      'Compost',
      '## Optional',
      'Kilns'
    ])
    expect(warnings).toEqual(['No listed page matches `nothing/**`'])
    expect(metaIn(read(folder, 'varnish.html'))).toBe(texts.Varnish)
  })

  test('entries link the pages if asked', async () => {
    expect((await listOf(posts(), {links: 'pages'})).text).toContain(
      '(https://example.com/rye.html)'
    )
  })

  test('the address comes from Open Graph, and the name from a flag', () => {
    const cwd = folderWith(
      posts(
        (_, index) =>
          `<meta property="og:url" content="https://example.org/n/${Object.keys(texts)[index].toLowerCase()}.html">`
      )
    )
    topic(['postbuild', '.', '--llms', '--title', 'Mine'], {cwd})
    expect(read(cwd, 'llms.txt')).toMatch(
      /^# Mine\n[^]*\(https:\/\/example.org\/n\/rye.md\)/
    )
  })
})

test('topic site reads the authors’ tags from built pages', () => {
  const cwd = folderWith({
    ...posts(
      (_, index) =>
        index ? '' : '<meta property="article:tag" content="garden">',
      '',
      'dist/'
    ),
    'dist/rye.html': page(
      'Rye',
      `<p>${texts.Rye}</p><a href="/tags/bread/">#bread</a>`
    )
  })
  const {pages} = JSON.parse(topic(['site', 'dist', '--json'], {cwd}).stdout)
  expect(pages.flatMap(({tags}) => tags)).toEqual(['garden', 'bread'])
})
