import {execSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {alone, ratio} from './measure.js'
import {withPages} from './pages.js'

const root = path.join(import.meta.dirname, '../..')

/** The peer is `topic model` of the first release, which read every page whole. */
function firstRelease() {
  const folder = path.join(os.tmpdir(), 'unified-topic-3b85327')
  fs.mkdirSync(folder, {recursive: true})
  execSync(
    `git archive 3b85327 | tar -x -C "${folder}" && node "${folder}/scripts/set-up.js"`,
    {cwd: root}
  )
  return folder
}

/** Time whole runs of the command on real pages, ours in a process with a heap of 512 MB. */
export default async function (load) {
  const run = (command, folder, checkout = root) => {
    const {memory, result, time} = alone(
      `import {main} from '${pathToFileURL(path.join(checkout, 'dist/cli/main.js'))}'
      const write = process.stdout.write.bind(process.stdout)
      process.stdout.write = (text, ...rest) => write(text.startsWith('{"time') ? text : '', ...rest)`,
      `main(${JSON.stringify([command, folder, '--json'])}).then(() => process.exitCode ?? 0)`,
      checkout === root ? 512 : 4096
    )
    if (result !== '0') throw new Error(`topic ${command} failed: ${result}`)
    console.log(
      `topic ${command}, ${fs.readdirSync(folder).length} pages: ${time} ms, ${memory} MB`
    )
    return time
  }

  const few = await withPages(load, 500, (folder) => run('site', folder))
  const [many, model] = await withPages(load, 5000, (folder) => [
    run('site', folder),
    run('model', folder, firstRelease())
  ])
  ratio('5,000 pages ÷ 500', many, few)
  ratio('topic site ÷ topic model of the first release', many, model)
}
