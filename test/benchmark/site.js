import fs from 'node:fs'
import {alone, ratio} from './measure.js'
import {withPages} from './pages.js'

/** Time whole runs of the command on real pages, each in a process with a heap of 512 MB. */
export default async function (load) {
  const run = (command, folder) => {
    const argv = JSON.stringify([command, folder, '--json'])
    const result = alone(
      `import {main} from '../../dist/cli/main.js'
      process.stdout.write = ((write) => (text) => text.startsWith('{"time') && write(text))(process.stdout.write.bind(process.stdout))`,
      `main(${argv}).then(() => process.exitCode ?? 0)`
    )
    if (result.result !== '0')
      throw new Error(`topic ${command} failed: ${result.result}`)
    console.log(
      `topic ${command}, ${fs.readdirSync(folder).length} pages: ${result.time} ms, ${result.memory} MB`
    )
    return result.time
  }

  const few = await withPages(load, 500, (folder) => run('site', folder))
  const [many, model] = await withPages(load, 5000, (folder) => [
    run('site', folder),
    run('model', folder)
  ])
  ratio('5,000 pages ÷ 500', many, few)
  ratio('topic site ÷ topic model', many, model)
}
