import {test} from 'vitest'
import {posts} from '../blog.js'
import {read, root, succeed, writeFiles} from '../run.js'
import {copyFixture} from '../site.js'
import {analyze, expectSnippet} from './data-file.js'
import {debianSite} from './host.js'
import {testWrite} from './write.js'

test('a template reads the data file, and llms.txt has Jekyll’s addresses', () => {
  const options = debianSite('jekyll')
  const {cwd} = options
  copyFixture('jekyll', cwd)

  for (const name of Object.keys(posts)) {
    writeFiles(cwd, {
      [`_posts/2026-01-09-${name}.md`]: read(
        root,
        `fixtures/sites/posts/${name}.md`
      ).replace(/date: .*\n/, '')
    })
  }

  writeFiles(cwd, {
    'about.md': '---\ntitle: About\n---\nA page.',
    'other.md': '---\npermalink: /elsewhere/\n---\nAn address.',
    'news/_posts/2026-01-10-Big News.md':
      '---\ncategories: Local Life\n---\nSome categories.',
    '_drafts/later.md': '---\ntitle: Later\n---\nA draft.'
  })

  analyze(cwd, '_data/topics.json')
  succeed('jekyll', ['build', '--future'], options)
  expectSnippet(cwd, '_site', (name) => `2026/01/09/${name}.html`)
})

testWrite(
  'jekyll',
  () => debianSite('jekyll'),
  (out) => ['build', '-d', out]
)
