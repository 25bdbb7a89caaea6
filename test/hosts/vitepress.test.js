import {expect, test} from 'vitest'
import {posts, postsIn, siteDefault} from '../blog.js'
import {read, succeed} from '../run.js'
import {copyFixture} from '../site.js'
import {siteIn} from './host.js'
import {safe, testWrite} from './write.js'

test('the hook describes each page, safely', () => {
  const options = siteIn('vitepress')
  const {cwd} = options
  copyFixture('vitepress', cwd)
  copyFixture('posts', cwd)
  succeed('vitepress', ['build'], options)

  expect(postsIn((name) => `${cwd}/.vitepress/dist/${name}.html`)).toEqual({
    ...posts,
    video: siteDefault
  })
})

test('a list has excerpts and related pages, beside a site’s own hook', () => {
  const options = siteIn('vitepress')
  const built = `${options.cwd}/.vitepress/dist`
  copyFixture('vitepress-posts', options.cwd)
  copyFixture('posts', `${options.cwd}/posts`)
  succeed('vitepress', ['build'], options)

  expect(read(built, 'index.html')).toMatch(
    /<strong>height<\/strong>[^]*href="\/posts\/tables.html"/
  )
  expect(postsIn((name) => `${built}/posts/${name}.html`).moon).toBe(posts.moon)
})

testWrite(
  'vitepress',
  () => siteIn('vitepress'),
  (out) => ['build', 'docs', '--outDir', out],
  {description: safe}
)
