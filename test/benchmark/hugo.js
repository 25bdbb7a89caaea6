import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {race, ratio} from './measure.js'
import {withFiles} from './pages.js'

const topic = path.join(import.meta.dirname, '../../dist/cli/bin/topic.js')

/** Time `--check` on one folder of many pages, as a site of Hugo and as no site. */
export default async function () {
  const page = (index) => [
    `content/posts/${index}.md`,
    `---\ntitle: Gauge ${index}\n---\n\nGauge ${index} records the height of the sea in its harbour.\n`
  ]

  const times = await withFiles(10_000, page, (cwd) => {
    const check = () =>
      spawnSync(process.execPath, [topic, '--check', '.'], {
        cwd,
        stdio: 'ignore'
      })

    return race(
      {
        without: check,
        with() {
          fs.writeFileSync(`${cwd}/hugo.toml`, '')
          check()
          fs.rmSync(`${cwd}/hugo.toml`)
        }
      },
      {rounds: 3, warmUps: 0}
    )
  })
  ratio(
    '--check on 10,000 pages with a hugo.toml ÷ without',
    times.with,
    times.without
  )
}
