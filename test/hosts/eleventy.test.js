import {expect, test} from 'vitest'
import {
  expectLlmsTxt,
  expectRelated,
  expectWorkingExcerpts,
  linking,
  posts,
  postsIn,
  siteDefault
} from '../blog.js'
import {read, root, succeed, writeFiles} from '../run.js'
import {copyFixture, metaIn, siteFrom} from '../site.js'
import {siteIn} from './host.js'

test('a blog with list and tag pages', () => {
  const cwd = siteFrom('eleventy-blog')
  const built = `${cwd}/_site`
  copyFixture('posts', `${cwd}/blog`)
  writeFiles(cwd, {
    'blog/links.md': linking,
    '_site/logo.svg': '',
    '_site/blog/links/cover.svg': ''
  })
  succeed(`${root}/node_modules/.bin/eleventy`, [], {cwd})

  expect(postsIn((name) => `${built}/blog/${name}/index.html`)).toEqual({
    ...posts,
    video: siteDefault
  })
  for (const list of ['.', 'archive', 'tags/sea'])
    expect(metaIn(read(built, list, 'index.html')), list).toBe(siteDefault)
  expect(read(built, 'archive/index.html')).toContain('<strong>height</strong>')
  expectWorkingExcerpts(built, 'archive/index.html', [
    '/blog/moon/',
    '/blog/links/#end',
    '/blog/links/cover.svg'
  ])
  expectRelated(`${built}/blog/tables/index.html`)
  expectLlmsTxt(`${built}/llms.txt`, built)
})

test('Eleventy 2 takes the plugin from `require`, relates posts by their text, and lists no draft', () => {
  const options = siteIn('eleventy-2', {})
  const post = (title, text, more = '') =>
    `---\ntitle: ${title}\ntags: posts\nlayout: a.njk\n${more}---\n${text}`
  writeFiles(options.cwd, {
    '.eleventy.js':
      "module.exports = (config) => void config.addPlugin(require('unified-topic/eleventy'), {llmsTxt: true})",
    '_includes/a.njk':
      '<!doctype html><title>{{ title }}</title><main>{{ content | safe }}</main><nav>{% for other in collections.posts | related %}{{ other.url }}{% endfor %}</nav>',
    'a.md': post(
      'One',
      'A tide gauge records the height of the sea in a harbour.'
    ),
    'b.md': post(
      'Two',
      'Each harbour mends its own tide gauge once in a year.'
    ),
    'c.md': post(
      'Three',
      'Rye bread needs a warm kitchen and a slow rise overnight.'
    ),
    'd.md': post(
      'Four',
      'Nightjars fly at dusk over the heath and the woods.',
      'draft: true\n'
    ),
    'e.md': post(
      'Five',
      'Nightjars nest on the bare ground.',
      'password: a\neleventyExcludeFromCollections: true\n'
    ).replace('tags: posts\n', '')
  })
  succeed('eleventy', [], options)

  expect(read(options.cwd, '_site/a/index.html')).toContain('<nav>/b/</nav>')
  expect(read(options.cwd, '_site/llms-full.txt')).toContain('Rye bread')
  expect(read(options.cwd, '_site/llms-full.txt')).not.toContain('Nightjars')
})
