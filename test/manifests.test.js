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
