import fs from 'node:fs'
import path from 'node:path'
import {expect, inject, test} from 'vitest'
import {folderWith, read, root, run, succeed, writeFiles} from '../run.js'
import {install} from '../site.js'

const bin = (name, folder = root) =>
  path.join(folder, 'node_modules/.bin', name)
const manifestOf = (...folder) =>
  JSON.parse(read(root, ...folder, 'package.json'))
const packages = fs.readdirSync(path.join(root, 'packages'))

test('installs beside ESLint 8, and names the version that Markdown needs', () => {
  const cwd = folderWith({
    'package.json': '{"devDependencies": {"eslint": "8.57.1"}}'
  })
  install(cwd, inject('tarball'))

  expect(
    run(
      'node',
      [
        '-e',
        "require('unified-topic/eslint').default.configs.markdown.plugins.markdown"
      ],
      {cwd}
    ).stderr
  ).toContain('eslint 8.57.1, expected 9.15 or later')
})

test('publint and attw find nothing', () => {
  expect(
    run(bin('publint'), ['run', '--strict', inject('tarball')])
  ).toMatchObject({status: 0})
  expect(
    run(bin('attw'), [inject('tarball'), '--profile', 'esm-only'])
  ).toMatchObject({status: 0})
})

test('each package packs on its own, and fandl installs and runs alone', () => {
  const tarballs = folderWith()
  const pack = [
    '--yes',
    'pnpm@10.34.10',
    '--recursive',
    '--config.ignore-scripts=true',
    'pack',
    '--pack-destination',
    tarballs
  ]
  succeed('npx', pack, {cwd: root})

  for (const folder of packages) {
    const {
      bin: bins = {},
      exports,
      name,
      version
    } = manifestOf('packages', folder)
    const tarball = path.join(
      tarballs,
      `${name.replace('@', '').replace('/', '-')}-${version}.tgz`
    )
    const files = [
      ...Object.values(exports).filter((file) => !file.includes('*')),
      ...Object.values(bins),
      'readme.md'
    ].map((file) => path.posix.join('package', file))
    expect(succeed('tar', ['-tzf', tarball]).split('\n')).toEqual(
      expect.arrayContaining(files)
    )
    expect(
      succeed('tar', ['-xzOf', tarball, 'package/package.json'])
    ).not.toContain('workspace:')
    if (folder !== 'format-and-lint') continue

    const cwd = folderWith()
    install(cwd, tarball)
    writeFiles(cwd, {'a.ts': 'export const a: string = "b";'})
    succeed(bin('fandl', cwd), [], {cwd})
    expect(read(cwd, 'a.ts')).toBe("export const a: string = 'b'\n")
  }
})
