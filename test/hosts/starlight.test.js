import {expect, test} from 'vitest'
import {posts, postsIn} from '../blog.js'
import {read, run, succeed, writeFiles} from '../run.js'
import {copyFixture, metaIn} from '../site.js'
import {siteIn} from './host.js'

test('Starlight gets descriptions from the loader, and a warning without it', () => {
  const options = siteIn('astro-7')
  const {cwd} = options
  copyFixture('starlight', cwd)
  copyFixture('posts', `${cwd}/src/content/docs`)
  writeFiles(cwd, {
    // Astro finds the packages that it must bundle in the site's own manifest.
    'package.json':
      '{"type": "module", "dependencies": {"@astrojs/starlight": "*", "astro": "*", "unified-topic": "*"}}',
    'src/content/docs/parts.mdx': `---\ntitle: The moon\n---\n\nimport {Aside} from '@astrojs/starlight/components'\n\n<Aside>This page is new.</Aside>\n\n${posts.moon}`
  })

  succeed('astro', ['build'], options)
  for (const selector of ['[name=description]', '[property="og:description"]'])
    expect(
      postsIn((name) => `${cwd}/dist/${name}/index.html`, selector)
    ).toEqual(posts)
  expect(metaIn(read(cwd, 'dist/parts/index.html'))).toBe(posts.moon)

  writeFiles(cwd, {
    'src/content.config.js': read(cwd, 'src/content.config.js')
      .replace(/import {withTopic.*/, '')
      .replace('withTopic', '')
  })
  const {stderr, stdout} = run('astro', ['sync'], options)
  expect(stdout + stderr).toContain('`withTopic(loader)`')
})
