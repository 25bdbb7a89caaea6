// Copies each package's build into the root package's `dist`, with sibling
// imports made relative: npm cannot install `workspace:` links from git.
import fs from 'node:fs'
import path from 'node:path'

const root = path.join(import.meta.dirname, '..')
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file)))
const folders = readJson('tsconfig.json').references.map((each) => each.path)
const targetOf = (folder) => path.join(root, 'dist', path.basename(folder))
const targets = new Map(
  folders.map((folder) => [readJson(`${folder}/package.json`).name, folder])
)

fs.rmSync(path.join(root, 'dist'), {force: true, recursive: true})

for (const folder of folders) {
  const built = path.join(root, folder, 'dist')

  for (const file of fs.readdirSync(built, {recursive: true})) {
    if (!/\.(?:js|d\.ts)$/.test(file)) continue
    // The compiler leaves what it made of a source that is gone.
    if (
      !fs.existsSync(
        path.join(root, folder, 'src', file.replace(/\.(?:js|d\.ts)$/, '.ts'))
      )
    )
      continue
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

  return code.replaceAll(specifier, (name) => {
    const [, sibling, entry = '.'] =
      /^((?:@[^/]+\/)?[^/]+)(?:\/(.+))?/.exec(name) ?? []
    const folder = targets.get(sibling)
    if (!folder) return name

    const isFolder = fs.existsSync(
      path.join(root, folder, 'src', entry, 'index.ts')
    )
    const target = path.join(
      targetOf(folder),
      isFolder ? `${entry}/index.js` : `${entry}.js`
    )
    return path
      .relative(path.dirname(file), target)
      .replaceAll(path.sep, '/')
      .replace(/^(?!\.)/, './')
  })
}
