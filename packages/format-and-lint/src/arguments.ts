import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'
import {resolveConfig} from 'prettier'
import {messageOf, UsageError} from './errors.js'
import type {Options} from './options.js'

const text = {type: 'string'} as const
const list = {type: 'string', multiple: true} as const

const flags = {
  files: list,
  'files-paths': list,
  'ignore-files': list,
  'ignore-files-paths': list,
  'ignore-package-settings': {type: 'boolean'},
  root: text,
  'no-standard-ignores': {type: 'boolean'},
  'output-dir': {...text, short: 'o'},
  'relative-stem': text,
  'eslint-config-path': text,
  'eslint-config-components-path': text,
  'prettier-config-path': text,
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'V'}
} as const

/** How the command line spells the options that messages name. */
export const spellings: Record<string, string> = {
  check: 'lint',
  eslintConfig: '--eslint-config-path',
  eslintConfigComponents: '--eslint-config-components-path',
  outputDir: '--output-dir',
  prettierConfig: '--prettier-config-path',
  relativeStem: '--relative-stem',
  root: '--root'
}

/** Turn arguments into options, or into the name of a flag that only asks for a text. */
export async function optionsFrom(
  args: string[]
): Promise<Options | 'help' | 'version'> {
  const {tokens, values} = parseArgs({
    args,
    options: flags,
    allowPositionals: true,
    tokens: true
  })
  if (values.help) return 'help'
  if (values.version) return 'version'

  let check = false
  let open: string[] | undefined

  // A list goes on until the next flag, as it does when the shell expands a glob.
  for (const token of tokens) {
    if (token.kind === 'option')
      open =
        flags[token.name] === list
          ? (values[token.name] as string[])
          : undefined
    if (token.kind !== 'positional') continue
    if (token.value === 'lint' && !(open && fs.existsSync('lint'))) check = true
    else if (open) open.push(token.value)
    else
      throw new UsageError(
        `Unexpected \`${token.value}\`, expected \`lint\`, or \`--files\` before it`
      )
  }

  return {
    check,
    files: await withListed(values.files, values['files-paths']),
    ignoreFiles: await withListed(
      values['ignore-files'],
      values['ignore-files-paths']
    ),
    ignorePackageSettings: values['ignore-package-settings'],
    root: values.root,
    standardIgnores: !values['no-standard-ignores'],
    outputDir: values['output-dir'],
    relativeStem: values['relative-stem'],
    eslintConfig: await load(values['eslint-config-path'], importConfig),
    eslintConfigComponents: await load(
      values['eslint-config-components-path'],
      importConfig
    ),
    prettierConfig: await load(values['prettier-config-path'], (config) =>
      resolveConfig(config, {config})
    )
  }
}

/** Add the patterns that some files list, one on each line. */
async function withListed(
  patterns: string[] | undefined,
  files: string[] | undefined
): Promise<string[] | undefined> {
  if (!files) return patterns
  const texts = await Promise.all(
    files.map((file) =>
      load<string>(file, (name) => fs.promises.readFile(name, 'utf8'))
    )
  )
  const lines = texts
    .join('\n')
    .split(/[\r\n]+/)
    .map((line) => line.trim())

  return [
    ...(patterns ?? []),
    ...lines.filter((line) => line && !line.startsWith('#'))
  ]
}

async function load<Config>(
  file: string | undefined,
  read: (file: string) => Promise<unknown>
): Promise<Config | undefined> {
  if (file === undefined) return

  try {
    if (!fs.existsSync(file)) throw new Error('No such file')
    return (await read(path.resolve(file))) as Config
  } catch (error) {
    throw new UsageError(`Cannot load \`${file}\`: ${messageOf(error)}`, {
      cause: error
    })
  }
}

async function importConfig(file: string): Promise<unknown> {
  if (file.endsWith('.json'))
    return JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))
  const module = (await import(pathToFileURL(file).href)) as {default?: unknown}
  return module.default ?? {...module}
}
