import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {formatAndLint} from '../../packages/format-and-lint/dist/index.js'
import {prettierStyle} from '../../packages/format-and-lint/dist/config/style.js'
import {race, ratio} from './measure.js'

const root = path.join(import.meta.dirname, '../..')
const built = path.join(root, 'packages/format-and-lint/dist')
const sampleSize = 400

/** Run on copies of real source files from this repository's dependencies. */
export default async function () {
  const store = path.join(root, 'node_modules/.pnpm')
  const all = fs
    .readdirSync(store, {recursive: true, withFileTypes: true})
    .filter(
      (entry) =>
        entry.isFile() &&
        /(?<!\.min|\.d)\.(?:[cm]?js|tsx?|jsx)$/.test(entry.name)
    )
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter(
      (file) =>
        !/[/\\](?:dist|build)[/\\]/.test(file) &&
        fs.statSync(file).size < 30_000
    )
    .sort()
  const sample = Array.from(
    {length: sampleSize},
    (_, index) => all[Math.floor((index * all.length) / sampleSize)]
  )
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'fandl-'))
  const node = (...args) =>
    spawnSync(process.execPath, args, {cwd, stdio: 'ignore'})

  function copy() {
    fs.mkdirSync(path.join(cwd, 'src'), {recursive: true})
    for (const [index, file] of sample.entries())
      fs.copyFileSync(
        file,
        path.join(cwd, 'src', `${index}-${path.basename(file)}`)
      )
  }

  const components = pathToFileURL(path.join(built, 'config/components.js'))
  fs.writeFileSync(
    path.join(cwd, '.prettierrc.json'),
    JSON.stringify(prettierStyle)
  )
  fs.writeFileSync(
    path.join(cwd, 'eslint.config.mjs'),
    `import {configOf} from '${components}'\nexport default configOf()`
  )

  const times = await race(
    {
      'prettier, then eslint --fix'() {
        copy()
        node(
          path.join(root, 'node_modules/prettier/bin/prettier.cjs'),
          '--write',
          'src'
        )
        node(
          path.join(root, 'node_modules/eslint/bin/eslint.js'),
          '--fix',
          'src'
        )
      },
      fandl() {
        copy()
        node(path.join(built, 'bin.js'), '--files', 'src')
      }
    },
    {rounds: 3, warmUps: 0}
  )
  ratio(
    'fandl ÷ prettier, then eslint --fix',
    times.fandl,
    times['prettier, then eslint --fix']
  )

  const {lintResults} = await formatAndLint({root: cwd, files: ['src']})
  const count = (name, test) => {
    const files = lintResults
      .filter(test)
      .map(({filePath}) => path.basename(filePath))
    console.log(
      `${name}: ${files.length} of ${lintResults.length}`,
      files.slice(0, 5).join(' ')
    )
  }

  count('changed by a second run', ({output}) => output !== undefined)
  count('do not parse', ({fatalErrorCount}) => fatalErrorCount > 0)
  count('have a style message', ({messages}) =>
    messages.some(({ruleId}) => /^@stylistic|^fandl|alignment/.test(ruleId))
  )
  fs.rmSync(cwd, {recursive: true})
}
