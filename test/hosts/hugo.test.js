import {test} from 'vitest'
import {succeed, writeFiles} from '../run.js'
import {copyFixture} from '../site.js'
import {analyze, expectSnippet} from './data-file.js'
import {debianSite} from './host.js'
import {testWrite} from './write.js'

const slugs = {
  gauges: 'tide-gauges',
  moon: 'the-moon',
  tables: 'tide-tables',
  video: 'a-video'
}

test('a template reads the data file, and llms.txt has Hugo’s addresses', () => {
  const options = debianSite('hugo')
  const {cwd} = options
  copyFixture('hugo', cwd)
  copyFixture('posts', `${cwd}/content/posts`)
  writeFiles(cwd, {
    'content/Field Notes/My Trip/index.md': '---\ntitle: Trip\n---\nA bundle.',
    'content/notes/a.md': '---\nslug: other\n---\nA slug.',
    'content/notes/b.md': '---\nurl: /elsewhere/\n---\nAn address.'
  })

  analyze(cwd, 'data/topics.json')
  succeed('hugo', ['--quiet', '--buildFuture'], options)
  expectSnippet(
    cwd,
    'public',
    (name) => `2026/01/${slugs[name] ?? name}/index.html`
  )
})

testWrite(
  'hugo',
  () => debianSite('hugo'),
  (out) => ['--quiet', '-d', out],
  {drafts: 1}
)
