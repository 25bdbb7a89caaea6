import fs from 'node:fs'
import os from 'node:os'
import {postbuild} from 'unified-topic/postbuild'
import {afterEach, expect, test, vi} from 'vitest'
import {folderWith, read} from '../../../test/run.js'

const padding = `<script>${'0'.repeat(400_000)}</script>`
const page = (index, description = '') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Kiln ${index}</title><meta name="description" content="${description}"><main><h1>Kiln ${index}</h1><p>The kiln of ${'aeiou'[index % 5]}${index.toString(36)}ton fires ${index} clay pots a week, and each of them is hard enough to hold water.</p>${'<ul><li><b>Clay</b></li></ul>'.repeat(300)}</main>${padding}`
const large = {
  ...Object.fromEntries(
    Array.from({length: 70}, (_, index) => [
      `${index}.html`,
      page(index, index % 2 ? 'A site.' : '')
    ])
  ),
  'deep.html': `<!doctype html>${'<div>'.repeat(600)}`,
  'part.html': '<p>Only a part.</p>'
}

async function run(files, cores, options) {
  const folder = folderWith(files)
  const started = vi.fn()
  vi.spyOn(os, 'availableParallelism').mockReturnValue(cores)
  process.on('worker', started)
  const result = await postbuild(folder, {llms: true, ...options})
  process.off('worker', started)
  return {
    workers: started.mock.calls.length,
    output: [
      result,
      fs
        .readdirSync(folder)
        .map((name) => read(folder, name).replace(padding, ''))
    ]
  }
}

afterEach(() => vi.restoreAllMocks())

test('gives the same bytes with any number of threads, and with options that cannot cross to one', async () => {
  const {output, workers} = await run(large, 1)

  expect(workers).toBe(0)
  expect(output[0].failures).toMatchObject([{path: 'deep.html'}])
  expect(await run(large, 2)).toEqual({output, workers: 1})
  expect(await run(large, 8)).toEqual({output, workers: 3})
  expect(await run(large, 8, {ignore: () => false})).toEqual({
    output,
    workers: 0
  })
})

test('starts no thread for a small site', async () => {
  expect((await run({'a.html': page(1)}, 8)).workers).toBe(0)
})
