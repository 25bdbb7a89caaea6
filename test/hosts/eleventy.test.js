import {expect, test} from 'vitest'
import {
  expectLlmsTxt,
  expectRelated,
  posts,
  postsIn,
  siteDefault
} from '../blog.js'
import {read, root, succeed} from '../run.js'
import {copyFixture, metaIn, siteFrom} from '../site.js'

test('a blog with list and tag pages', () => {
  const cwd = siteFrom('eleventy-blog')
  const built = `${cwd}/_site`
  copyFixture('posts', `${cwd}/blog`)
  succeed(`${root}/node_modules/.bin/eleventy`, [], {cwd})

  expect(postsIn((name) => `${built}/blog/${name}/index.html`)).toEqual({
    ...posts,
    video: siteDefault
  })
  for (const list of ['.', 'archive', 'tags/sea'])
    expect(metaIn(read(built, list, 'index.html')), list).toBe(siteDefault)
  expect(read(built, 'archive/index.html')).toContain('<strong>height</strong>')
  expectRelated(`${built}/blog/tables/index.html`)
  expectLlmsTxt(`${built}/llms.txt`, built)
})
