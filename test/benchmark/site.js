import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {alone, race, ratio} from './measure.js'
import {withPages} from './pages.js'

const root = path.join(import.meta.dirname, '../..')

const parsing = (more) => `import fs from 'node:fs'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
const [parser, folder] = [unified().use(remarkParse)${more}, process.argv[1]]
for (const name of fs.readdirSync(folder)) parser.parse(fs.readFileSync(folder + '/' + name, 'utf8'))`

const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args, {cwd: root, stdio: 'ignore'})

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

  const times = await withPages(load, 2000, (folder) =>
    race(
      {
        site: node('dist/cli/bin/topic.js', 'site', folder, '--json'),
        remark: node('--input-type=module', '-e', parsing(''), folder),
        gfm: node(
          '--input-type=module',
          '-e',
          parsing('.use(remarkGfm)'),
          folder
        )
      },
      {rounds: 3, warmUps: 0}
    )
  )
  ratio('topic site ÷ remark’s parse', times.site, times.remark)
  ratio('topic site ÷ remark’s parse with GFM', times.site, times.gfm)

  const few = await withPages(load, 2000, (folder) => run('site', folder))
  const many = await withPages(load, 20_000, (folder) => run('site', folder))
  ratio('20,000 pages ÷ 2,000', many, few)
}
