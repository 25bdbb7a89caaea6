import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {read, root} from './run.js'

const manifestOf = (...folder) =>
  JSON.parse(read(root, ...folder, 'package.json'))
const packages = fs.readdirSync(path.join(root, 'packages'))

test('the root package depends on what its packages do', () => {
  const manifests = packages
    .filter((name) => name !== 'format-and-lint')
    .map((name) => manifestOf('packages', name))

  for (const field of ['dependencies', 'peerDependencies']) {
    const entries = manifests.flatMap((manifest) =>
      Object.entries(manifest[field] ?? {})
    )
    const outside = entries.filter(
      ([, range]) => !range.startsWith('workspace:')
    )
    expect(new Set(Object.entries(manifestOf()[field]).map(String))).toEqual(
      new Set(outside.map(String))
    )
  }
})

test('each package exports what the others import of it', () => {
  const names = new Set(
    packages.flatMap((name) =>
      fs
        .readdirSync(path.join(root, 'packages', name, 'src'), {
          recursive: true
        })
        .filter((file) => file.endsWith('.ts'))
        .flatMap(
          (file) =>
            read(root, 'packages', name, 'src', file).match(
              /(?<=(?:from |import\(\s*)'@unified-topic\/)[\w-]+\/[^']+/g
            ) ?? []
        )
    )
  )
  const missing = [...names].filter((name) => {
    const [, folder, subpath] = /^([^/]+)\/(.+)/.exec(name)
    const target =
      manifestOf('packages', folder).exports[`./${subpath}`] ??
      `dist/${subpath}.js`
    return !fs.existsSync(path.join(root, 'packages', folder, target))
  })

  expect(names.size).toBeGreaterThan(20)
  expect(missing).toEqual([])
})
