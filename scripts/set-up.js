// Installs and builds whatever is missing or stale, and prints nothing unless
// that fails, so that `npm run topic` shows only the topic.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const root = path.join(import.meta.dirname, '..')

const read = (file) =>
  fs.existsSync(path.join(root, file)) &&
  fs.readFileSync(path.join(root, file), 'utf8')

if (read('pnpm-lock.yaml') !== read('node_modules/.pnpm/lock.yaml')) {
  console.error('Installing dependencies…')
  run('npx --yes pnpm@10.34.10 install --frozen-lockfile --ignore-scripts')
}

run('npm run build && npx tsc -b packages/format-and-lint demo')

function run(command) {
  const result = spawnSync(command, {cwd: root, encoding: 'utf8', shell: true})
  if (result.status === 0) return
  console.error(result.stdout, result.stderr)
  process.exit(1)
}
