// Bundles the commands in `dist`, since loading their three hundred modules one
// by one takes longer than reading most files does.
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'

const root = path.join(import.meta.dirname, '..')
const folder = path.join(root, 'dist/cli')
const {dependencies} = JSON.parse(
  fs.readFileSync(path.join(root, 'package.json'))
)

/** Small packages that every run needs go in; the rest loads from its own package, with the command that wants it. */
const included =
  /^(?:hast-util-to-text|mdast-util-to-string|micromark-util-|property-information$|unist-)/

/** These get a bundle each, which loads when an input first needs one of these names. */
const deferred = {
  'hast-util-select': ['select', 'selectAll'],
  'mdast-util-from-markdown': ['fromMarkdown'],
  parse5: ['html', 'parse', 'Tokenizer', 'TokenizerMode']
}

const shared = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  minify: true,
  lineLimit: 200,
  metafile: true,
  write: false
}

const standIns = {
  name: 'stand-ins',
  setup({onLoad, onResolve}) {
    onResolve(
      {filter: new RegExp(`^(?:${Object.keys(deferred).join('|')})$`)},
      ({path}) => ({path, namespace: 'deferred'})
    )
    onLoad({filter: /./, namespace: 'deferred'}, ({path}) => ({
      contents: standInFor(path)
    }))
  }
}

const results = await Promise.all([
  build({
    ...shared,
    entryPoints: {
      main: path.join(folder, 'main.js'),
      worker: path.join(root, 'dist/site/built/worker.js')
    },
    outdir: folder,
    allowOverwrite: true,
    splitting: true,
    format: 'esm',
    external: Object.keys(dependencies).filter(
      (name) => !included.test(name) && !deferred[name]
    ),
    plugins: [standIns]
  }),
  ...Object.entries(deferred).map(([name, names]) =>
    build({
      ...shared,
      stdin: {contents: `export {${names}} from '${name}'`, resolveDir: root},
      outfile: path.join(folder, `${name}.cjs`),
      format: 'cjs'
    })
  )
])

for (const name of fs.readdirSync(folder))
  if (name !== 'bin') fs.rmSync(path.join(folder, name), {recursive: true})
for (const file of results.flatMap(({outputFiles}) => outputFiles))
  fs.writeFileSync(file.path, file.contents)

const inputs = results.flatMap(({metafile}) => Object.keys(metafile.inputs))
const packages = new Set(
  inputs.flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []
  )
)
fs.writeFileSync(
  path.join(folder, 'licenses.txt'),
  [...packages].map(noticeOf).sort().join('\n\n')
)

function standInFor(name) {
  return `import {createRequire} from 'node:module'
    let loaded
    const real = (key) => (loaded ??= createRequire(import.meta.url)('./${name}.cjs'))[key]
    const standIn = (key) => new Proxy(function () {}, {
      apply: (_, __, given) => real(key)(...given),
      construct: (_, given) => new (real(key))(...given),
      get: (_, field) => real(key)[field]
    })
    ${deferred[name].map((key) => `export const ${key} = standIn('${key}')`).join('\n')}`
}

function noticeOf(each) {
  const own = fs
    .readdirSync(path.join(root, each))
    .find((name) => /^licen[cs]e/i.test(name))
  const {license, name} = JSON.parse(
    fs.readFileSync(path.join(root, each, 'package.json'))
  )
  return `${name} (${license})\n\n${own ? fs.readFileSync(path.join(root, each, own), 'utf8') : ''}`
}
