import fs from 'node:fs'
import path from 'node:path'
import preset from 'unified-topic/lint'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {markdown} from './render.js'
import {read, root, succeed} from './run.js'

const pages = [
  'README.md',
  ...fs
    .readdirSync(`${root}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...fs
    .readdirSync(`${root}/packages`)
    .map((name) => `packages/${name}/readme.md`)
]

describe.each(pages)('%s', (page) => {
  const text = read(root, page)
  const cwd = path.dirname(path.join(root, page))
  const blocks = markdown
    .parse(text)
    .children.filter(({type}) => type === 'code')

  test('passes the lint preset, and its links lead somewhere', async () => {
    const file = new VFile(text)
    await markdown().use(preset).run(markdown.parse(file), file)
    expect(file.messages.map(String)).toEqual([])

    const targets = Array.from(
      text.matchAll(/\]\(([^)#:]+)[)#]/g),
      (match) => match[1]
    )
    expect(
      targets.filter((target) => !fs.existsSync(path.join(cwd, target)))
    ).toEqual([])
  })

  for (const [index, {lang, meta, position, value}] of blocks.entries()) {
    // An example either is a fixture that other tests build, or prints the block after it.
    if (meta?.startsWith('fixture=')) {
      test(`line ${position.start.line} is its fixture`, () => {
        expect(value + '\n').toBe(
          read(root, 'fixtures/sites', meta.slice('fixture='.length))
        )
      })
    } else if (lang === 'js') {
      test(`line ${position.start.line} prints what it says`, () => {
        expect(
          succeed('node', ['--input-type=module', '-e', value], {cwd})
        ).toBe(blocks[index + 1].value + '\n')
      })
    }
  }
})
