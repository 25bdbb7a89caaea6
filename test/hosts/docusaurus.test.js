import {expect, test} from 'vitest'
import {posts, postsIn} from '../blog.js'
import {read, succeed, writeFiles} from '../run.js'
import {copyFixture, descriptions, descriptionsIn, metaIn} from '../site.js'
import {siteIn} from './host.js'

test('the classic preset in CI, with docs, a blog, a partial and an import', () => {
  const {cwd, env} = siteIn('docusaurus', {})
  const built = `${cwd}/build`
  copyFixture('docusaurus', cwd)
  copyFixture('pages', `${cwd}/manual`)
  copyFixture('posts', `${cwd}/blog`)
  writeFiles(cwd, {
    'docusaurus.config.js': read(cwd, 'docusaurus.config.js').replace(
      'presets:',
      "plugins: ['./related.js'], $&"
    )
  })
  succeed('docusaurus', ['build', '--no-minify'], {
    cwd,
    env: {...env, CI: 'true'}
  })

  expect(
    JSON.parse(read(cwd, '.docusaurus/globalData.json')).related.default
  ).toContainEqual(
    expect.objectContaining({
      id: '/blog/gauges',
      excerpt: expect.stringContaining('<strong>'),
      related: expect.arrayContaining([
        expect.objectContaining({id: '/blog/tables'})
      ])
    })
  )

  for (const selector of [
    '[name=description]',
    '[property="og:description"]'
  ]) {
    // With ours turned off, Docusaurus takes the first line itself.
    expect(
      descriptionsIn((name) => `${built}/docs/${name}/index.html`, selector)
    ).toEqual({...descriptions, off: '- This sentence must not show.'})
    expect(
      postsIn((name) => `${built}/blog/${name}/index.html`, selector)
    ).toEqual(posts)
    expect(metaIn(read(built, 'docs/bare/index.html'), selector)).toMatch(
      /^Buoys measure/
    )
    expect(metaIn(read(built, 'index.html'), selector)).toMatch(
      /^Tides is a site/
    )
  }
})
