// Copies each package's build into the root package's `dist`, with sibling
// imports made relative: npm cannot install `workspace:` links from git.
import fs from 'node:fs'
import path from 'node:path'

const root = path.join(import.meta.dirname, '..')
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file)))
const folders = readJson('tsconfig.json').references.map((each) => each.path)
const targetOf = (folder) => path.join(root, 'dist', path.basename(folder))
const siblings = new Map()

for (const folder of folders) {
  const {name, exports} = readJson(path.join(folder, 'package.json'))

  for (const [entry, file] of Object.entries(exports)) {
    const target = path.join(targetOf(folder), path.relative('dist', file))
    siblings.set(path.posix.join(name, entry), target)
  }
}

fs.rmSync(path.join(root, 'dist'), {force: true, recursive: true})

for (const folder of folders) {
  const built = path.join(root, folder, 'dist')

  for (const file of fs.readdirSync(built, {recursive: true})) {
    if (!/\.(?:js|d\.ts)$/.test(file)) continue
    const target = path.join(targetOf(folder), file)
    const code = fs.readFileSync(path.join(built, file), 'utf8')

    fs.mkdirSync(path.dirname(target), {recursive: true})
    fs.writeFileSync(target, relink(code, target), {
      mode: code.startsWith('#!') ? 0o755 : 0o644
    })
  }
}

function relink(code, file) {
  const specifier = /(?<=(?:from |import[ (]|meta\.url\)\(\s*)['"])[^'"]+/g

  return code.replaceAll(specifier, (name) =>
    siblings.has(name)
      ? path
          .relative(path.dirname(file), siblings.get(name))
          .replaceAll(path.sep, '/')
          .replace(/^(?!\.)/, './')
      : name
  )
}
