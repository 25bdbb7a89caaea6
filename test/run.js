import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {afterAll} from 'vitest'

export const root = path.join(import.meta.dirname, '..')

const folders = []

afterAll(() => {
  for (const folder of folders)
    fs.rmSync(folder, {force: true, recursive: true})
})

/** Make a temporary folder that holds some files. */
export function folderWith(files = {}) {
  const folder = fs.realpathSync(
    fs.mkdtempSync(path.join(os.tmpdir(), 'unified-topic-'))
  )
  folders.push(folder)
  writeFiles(folder, files)
  return folder
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true})
    fs.writeFileSync(path.join(folder, name), content)
  }
}

export function read(...parts) {
  return fs.readFileSync(path.join(...parts), 'utf8')
}

/** Get the text of every file below a folder. */
export function contentsOf(folder) {
  return Object.fromEntries(
    fs
      .readdirSync(folder, {recursive: true})
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [name, read(folder, name)])
  )
}

/** Run a program, and give its exit status and output. */
export function run(program, args, options) {
  const {status, stdout, stderr} = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options
  })
  return {status, stdout, stderr}
}

/** Run a program that must succeed, and give its output. */
export function succeed(program, args, options) {
  const {status, stdout, stderr} = run(program, args, options)
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}

/** Run the built `topic` command. */
export function topic(args, options) {
  return run(
    process.execPath,
    [path.join(root, 'dist/cli/bin/topic.js'), ...args],
    options
  )
}
