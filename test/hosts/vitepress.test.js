import {expect, test} from 'vitest'
import {posts, postsIn, siteDefault} from '../blog.js'
import {succeed} from '../run.js'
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

testWrite(
  'vitepress',
  () => siteIn('vitepress'),
  (out) => ['build', 'docs', '--outDir', out],
  {description: safe}
)
