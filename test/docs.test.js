import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {toString} from 'mdast-util-to-string'
import preset from 'unified-topic/lint'
import {VFile} from 'vfile'
import {transformSync} from 'esbuild'
import {beforeAll, describe, expect, inject, test} from 'vitest'
import {markdown} from './render.js'
import {read, root, succeed} from './run.js'
import {install} from './site.js'

const pages = [
  'README.md',
  ...fs
    .readdirSync(`${root}/docs`, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...fs
    .readdirSync(`${root}/packages`)
    .map((name) => `packages/${name}/readme.md`)
]

/** Examples run where a user's would: beside the installed package, and the plugins that they import. */
const site = fs.mkdtempSync(path.join(os.tmpdir(), 'unified-topic-docs-'))

beforeAll(() => {
  install(
    site,
    inject('tarball'),
    'rehype-parse',
    'remark-parse',
    'remark-stringify',
    'unified',
    'wink-eng-lite-web-model',
    'wink-nlp'
  )
  fs.symlinkSync(`${root}/fixtures`, `${site}/fixtures`)
  return () => fs.rmSync(site, {recursive: true})
})

test('the links of the installed README lead somewhere', () => {
  const folder = `${site}/node_modules/unified-topic`
  const urls = urlsIn(markdown.parse(read(folder, 'README.md')))
  expect(
    urls.filter((url) => !fs.existsSync(path.join(folder, url.split('#')[0])))
  ).toEqual([])
})

function urlsIn({url, children = []}) {
  return [...(url ? [url] : []), ...children.flatMap(urlsIn)]
}

function leadsSomewhere(url, page) {
  const [name, anchor] = url.split('#')
  const target = name ? path.join(path.dirname(page), name) : page
  if (!fs.existsSync(path.join(root, target))) return false

  return (
    !anchor ||
    markdown
      .parse(read(root, target))
      .children.filter(({type}) => type === 'heading')
      .some(
        (heading) =>
          toString(heading)
            .toLowerCase()
            .replaceAll(/[,.]/g, '')
            .replaceAll(' ', '-') === anchor
      )
  )
}

describe.each(pages)('%s', (page) => {
  const text = read(root, page)
  // fandl is installed on its own.
  const cwd = path.dirname(
    path.join(page.includes('format-and-lint') ? root : site, page)
  )
  const tree = markdown.parse(text)
  const blocks = tree.children.filter(({type}) => type === 'code')

  test('passes the lint preset, and its links lead somewhere', async () => {
    const file = new VFile(text)
    await markdown().use(preset).run(tree, file)
    expect(file.messages.map(String)).toEqual([])
    expect(
      urlsIn(tree).filter(
        (url) => !URL.canParse(url) && !leadsSomewhere(url, page)
      )
    ).toEqual([])
  })

  for (const [index, {lang, meta, position, value}] of blocks.entries()) {
    // An example either is all or part of a fixture that other tests build, or prints the block after it.
    if (meta?.startsWith('fixture=')) {
      test(`line ${position.start.line} is its fixture`, () => {
        expect(value + '\n').toBe(
          read(root, 'fixtures/sites', meta.slice('fixture='.length))
        )
      })
    } else if (meta?.startsWith('from=')) {
      test(`line ${position.start.line} is from its fixture`, () => {
        const fixture = read(root, 'fixtures/sites', meta.slice('from='.length))
        expect(
          value.split('\n').filter((line) => !fixture.includes(line.trim()))
        ).toEqual([])
      })
    } else if (lang === 'js' || lang === 'ts') {
      test(`line ${position.start.line} prints what it says`, () => {
        fs.mkdirSync(cwd, {recursive: true})
        const {code} = transformSync(value, {loader: lang})
        expect(
          succeed('node', ['--input-type=module', '-e', code], {cwd})
        ).toBe(blocks[index + 1].value + '\n')
      })
    }
  }
})
