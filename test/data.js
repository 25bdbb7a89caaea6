import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'
import {gunzipSync} from 'node:zlib'

/** Run the parts that the command line names, or all, on the data folder that it names. */
export async function runParts(parts) {
  const {positionals, values} = parseArgs({
    allowPositionals: true,
    options: {
      misses: {type: 'boolean'},
      model: {type: 'string'},
      writer: {type: 'string'}
    }
  })
  const [folder, ...names] = positionals

  if (!folder || !fs.existsSync(folder) || names.some((name) => !parts[name])) {
    console.error(
      `Expected: <data folder> [${Object.keys(parts).join(' | ')}]… [--misses]`
    )
    process.exit(2)
  }

  for (const name of names.length > 0 ? names : Object.keys(parts)) {
    // Each part gets a process of its own, since some peers change built-in prototypes.
    if (names.length !== 1) {
      const flags = Object.entries(values).map(
        ([key, value]) => `--${key}${value === true ? '' : `=${value}`}`
      )
      execFileSync(
        process.execPath,
        [process.argv[1], folder, name, ...flags],
        {stdio: 'inherit'}
      )
      continue
    }

    console.log(
      `\n# ${name} (Node ${process.version}, ${os.cpus().length} × ${os.cpus()[0].model})`
    )
    const {default: run} = await parts[name]()
    await run((set) => load(folder, set), {
      ...values,
      folder: path.resolve(folder)
    })
  }
}

/** Read one set: a JSON file by its whole name, or JSON Lines by its stem. */
export function load(folder, name) {
  const isLines = !name.includes('.')
  const file = path.join(folder, isLines ? `${name}.jsonl.gz` : name)
  const bytes = fs.readFileSync(file)
  const text = String(file.endsWith('.gz') ? gunzipSync(bytes) : bytes)
  return isLines
    ? text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
    : JSON.parse(text)
}

export function mean(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

/** Load the function that grades descriptions, which lies beside the data folder. */
export async function graderIn(folder) {
  return (await import(pathToFileURL(path.join(folder, '../grade.mjs')))).grade
}

/** Unpack the built sites into a folder that goes when the process ends. */
export function builtSitesIn(folder) {
  const target = fs.mkdtempSync(path.join(os.tmpdir(), 'unified-topic-'))
  process.once('exit', () => fs.rmSync(target, {recursive: true}))
  execFileSync('tar', ['-xJf', path.join(folder, 'built.tar.xz'), '-C', target])

  return fs.readdirSync(`${target}/built`).map((name) => ({
    name,
    site: `${target}/built/${name}/site`,
    gold: load(`${target}/built/${name}`, 'gold.json')
  }))
}
