import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {read, root} from './run.js'

const sources = fs
  .readdirSync(`${root}/packages`)
  .flatMap((name) =>
    fs
      .readdirSync(`${root}/packages/${name}/src`, {recursive: true})
      .map((file) => `packages/${name}/src/${file}`)
  )
  .filter((file) => file.endsWith('.ts'))

const imports = new Map(
  sources.map((file) => [
    file,
    Array.from(
      read(root, file).matchAll(/(?:from |import\()'(\..*)\.js'/g),
      ([, to]) => path.posix.join(file, '..', `${to}.ts`)
    )
  ])
)

test('no file imports one that leads back to it', () => {
  const circles = []
  const done = new Set()

  function visit(file, way) {
    if (way.includes(file))
      circles.push(way.slice(way.indexOf(file)).join(' > '))
    else if (!done.has(file)) {
      for (const next of imports.get(file)) visit(next, [...way, file])
      done.add(file)
    }
  }

  for (const file of sources) visit(file, [])
  expect(sources.length).toBeGreaterThan(100)
  expect(circles).toEqual([])
})
