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
