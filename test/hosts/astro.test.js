import fs from 'node:fs'
import {expect, test} from 'vitest'
import {read, succeed, writeFiles} from '../run.js'
import {copyFixture, descriptions, descriptionsIn, metaIn} from '../site.js'
import {siteIn} from './host.js'

const component = 'Components come first on this page.'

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
})

test('docusaurus', () => {
  const options = siteIn('docusaurus', {})
  const {cwd} = options
  copyFixture('docusaurus', cwd)
  copyFixture('pages', `${cwd}/docs`)
  writeFiles(cwd, {'docs/index.md': '---\nslug: /\n---\n\nHome is here.'})
  // The fixture has no front page for its navigation to link to.
  writeFiles(cwd, {
    'docusaurus.config.js': read(cwd, 'docusaurus.config.js').replace(
      'title:',
      "onBrokenLinks: 'ignore', title:"
    )
  })
  succeed('docusaurus', ['build', '--no-minify'], options)

  // With ours turned off, Docusaurus takes the first line itself.
  const expected = {...descriptions, off: '- This sentence must not show.'}

  for (const selector of [
    '[name=description]',
    '[property="og:description"]'
  ]) {
    expect(
      descriptionsIn((name) => `${cwd}/build/docs/${name}/index.html`, selector)
    ).toEqual(expected)
    expect(metaIn(read(cwd, 'build/docs/component/index.html'), selector)).toBe(
      component
    )
  }
})
