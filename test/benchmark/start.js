import {execFileSync} from 'node:child_process'
import path from 'node:path'
import {extractTopic} from 'unified-topic'
import {peer} from '../peers/index.js'
import {race, ratio} from './measure.js'
import {withPages} from './pages.js'

const root = path.join(import.meta.dirname, '../..')
const topic = path.join(root, 'dist/cli/bin/topic.js')
const node =
  (cwd, ...args) =>
  () =>
    execFileSync(process.execPath, args, {cwd, maxBuffer: 2 ** 28})
const importing = (entry) =>
  node(root, '--input-type=module', '-e', `import 'unified-topic/${entry}'`)

const loop = `import fs from 'node:fs'
import {extractTopic} from 'extract-topic'
const folder = process.argv[1]
console.log(fs.readdirSync(folder).map((name) => name + '\\t' + extractTopic(fs.readFileSync(folder + '/' + name, 'utf8'))).join('\\n'))`

/** Time whole processes, as a user meets them. */
export default async function (load) {
  const other = await peer('extract-topic')

  const one = await race(
    {
      'node -e 0': node(root, '-e', '0'),
      'topic README.md': node(root, topic, 'README.md')
    },
    {rounds: 21}
  )
  ratio('topic README.md ÷ node -e 0', one['topic README.md'], one['node -e 0'])

  const many = await withPages(load, 3000, (folder) =>
    race({
      topic: node(root, topic, folder),
      loop: node(
        path.join(root, 'test/peers'),
        '--input-type=module',
        '-e',
        loop,
        folder
      )
    })
  )
  ratio(
    'topic on 3,000 pages ÷ a loop with extract-topic',
    many.topic,
    many.loop
  )

  const hosts = ['astro', 'docusaurus', 'eleventy', 'next', 'vitepress']
  const imports = await race(
    Object.fromEntries(
      ['remark', ...hosts].map((entry) => [entry, importing(entry)])
    )
  )
  ratio(
    'the slowest import of a host ÷ that of remark',
    Math.max(...hosts.map((host) => imports[host])),
    imports.remark
  )

  const line = 'Adds two tides together. Then it stops.'
  const repeat = (job) => () => {
    for (let count = 0; count < 20_000; count++) job(line)
  }
  const short = await race({
    extractTopic: repeat(extractTopic),
    'extract-topic': repeat(other.extractTopic)
  })
  ratio(
    'extractTopic on one line ÷ extract-topic',
    short.extractTopic,
    short['extract-topic']
  )
}
