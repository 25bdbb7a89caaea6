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

// What every run may need goes in; the rest loads from its own package, on demand.
const included =
  /^(?:hast-util-(?:select|to-text)|mdast-|micromark-|parse5$|property-information$|unist-)/

const {metafile, outputFiles} = await build({
  absWorkingDir: root,
  entryPoints: [path.join(folder, 'main.js')],
  outdir: folder,
  allowOverwrite: true,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  external: Object.keys(dependencies).filter((name) => !included.test(name)),
  minify: true,
  lineLimit: 200,
  metafile: true,
  write: false
})

for (const name of fs.readdirSync(folder))
  if (name !== 'bin') fs.rmSync(path.join(folder, name), {recursive: true})
for (const file of outputFiles) fs.writeFileSync(file.path, file.contents)

const packages = new Set(
  Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []
  )
)

const notices = [...packages].map((each) => {
  const own = fs
    .readdirSync(path.join(root, each))
    .find((name) => /^licen[cs]e/i.test(name))
  const {license, name} = JSON.parse(
    fs.readFileSync(path.join(root, each, 'package.json'))
  )
  return `${name} (${license})\n\n${own ? fs.readFileSync(path.join(root, each, own), 'utf8') : ''}`
})
fs.writeFileSync(path.join(folder, 'licenses.txt'), notices.sort().join('\n\n'))
