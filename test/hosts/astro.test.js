import fs from 'node:fs'
import {expect, test} from 'vitest'
import {
  expectLlmsTxt,
  expectRelated,
  expectWorkingExcerpts,
  linking,
  posts,
  postsIn
} from '../blog.js'
import {read, run, succeed, writeFiles} from '../run.js'
import {copyFixture, descriptions, descriptionsIn, metaIn} from '../site.js'
import {siteIn} from './host.js'

const component = 'Components come first on this page. Prose follows.'

const withUnified = (config) =>
  "import {unified} from '@astrojs/markdown-remark'\n" +
  config.replace('({', '({markdown: {processor: unified()}, ')

test.each([
  ['astro-5', 'its engine', String],
  ['astro-7', 'its default engine', String],
  ['astro-7', 'unified', withUnified]
])('%s with %s', (host, _, configure) => {
  const options = siteIn(host)
  const {cwd} = options
  copyFixture('astro', cwd)
  copyFixture('pages', `${cwd}/posts`)
  writeFiles(cwd, {'astro.config.js': configure(read(cwd, 'astro.config.js'))})

  for (const name of fs.readdirSync(`${cwd}/posts`)) {
    const page = read(cwd, 'posts', name).replace(
      '---\n',
      '---\nlayout: ../layouts/page.astro\n'
    )
    writeFiles(cwd, {[`src/pages/${name}`]: page})
  }

  succeed('astro', ['build'], options)

  for (const folder of ['dist', 'dist/posts']) {
    expect(
      descriptionsIn((name) => `${cwd}/${folder}/${name}/index.html`)
    ).toEqual(descriptions)
    expect(metaIn(read(cwd, folder, 'component/index.html'))).toBe(component)
  }

  // Astro keeps rendered entries from one build to the next.
  writeFiles(cwd, {
    'astro.config.js': read(cwd, 'astro.config.js').replace(
      'topic()',
      'topic({maxChars: 4, first: true})'
    )
  })
  succeed('astro', ['build'], options)
  expect(metaIn(read(cwd, 'dist/posts/plain/index.html'))).toBe('Type')
})

test.each(['astro-5', 'astro-7'])(
  'a blog on %s, with a required description, an index and a feed',
  (host) => {
    const options = siteIn(host)
    const {cwd} = options
    const built = `${cwd}/dist`
    const descriptions = () =>
      postsIn((name) => `${built}/blog/${name}/index.html`)
    copyFixture('astro-blog', cwd)
    copyFixture('posts', `${cwd}/src/content/blog`)

    writeFiles(cwd, {
      'src/content/blog/links.md': linking.replace(
        'title',
        'date: 2026-01-01\ntitle'
      ),
      'src/content/blog/cover.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
      'public/logo.svg': ''
    })

    const {stderr, stdout} = run('astro', ['build'], options)
    expect(stdout + stderr).toContain('`video` has no prose')
    expect(stdout + stderr).not.toContain('An integration cannot')
    expect(descriptions()).toEqual(posts)
    expect(read(built, 'rss.xml')).toContain(`<description>${posts.moon}`)
    expect(read(built, 'index.html')).toContain('<strong>height</strong>')
    expectWorkingExcerpts(built, 'index.html', [
      '/blog/moon/',
      '/blog/links/#end',
      '/logo.svg'
    ])
    expectRelated(`${built}/blog/tables/index.html`)
    expectLlmsTxt(`${built}/llms.txt`, built)

    writeFiles(cwd, {'src/options.js': 'export const options = {first: true}'})
    succeed('astro', ['build'], options)
    expect(descriptions().gauges).toBe(
      'It has been a while since my last post.'
    )
  }
)
