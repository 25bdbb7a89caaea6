import fs from 'node:fs'

import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {alone, ratio} from './measure.js'
import {withPages} from './pages.js'

const root = path.join(import.meta.dirname, '../..')

/** Time whole runs of the command on real pages, each in a process of its own. */
export default async function (load) {
  const run = (command, folder) => {
    const {memory, result, time} = alone(
      `import {main} from '${pathToFileURL(path.join(root, 'dist/cli/main.js'))}'
      const write = process.stdout.write.bind(process.stdout)
      process.stdout.write = (text, ...rest) => write(text.startsWith('{"time') ? text : '', ...rest)`,
      `main(${JSON.stringify([command, folder, '--json'])}).then(() => process.exitCode ?? 0)`,
      2048
    )
    if (result !== '0') throw new Error(`topic ${command} failed: ${result}`)
    console.log(
      `topic ${command}, ${fs.readdirSync(folder).length} pages: ${time} ms, ${memory} MB`
    )
    return time
  }

  const few = await withPages(load, 5000, (folder) => run('site', folder))
  const many = await withPages(load, 20_000, (folder) => run('site', folder))
  ratio('20,000 pages ÷ 5,000', many, few)
}
