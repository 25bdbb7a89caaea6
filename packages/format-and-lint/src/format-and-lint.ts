import {isUtf8} from 'node:buffer'
import fs from 'node:fs/promises'
import path from 'node:path'
import {ESLint} from 'eslint'
import pLimit from 'p-limit'
import {configOf} from './config/components.js'
import {prettierStyle} from './config/style.js'
import {UsageError} from './errors.js'
import {baseOf, findFiles} from './files.js'
import {failure, format, lint, type Tools} from './format.js'
import {checkOptions, type Options} from './options.js'
import {targetsOf, write} from './output.js'
import {startPrettier} from './prettier/thread.js'

/** What a run gives. */
export interface Result {
  /** The instance that was used, for its formatters or another run. */
  eslint: ESLint
  lintResults: ESLint.LintResult[]
}

/** Enough for prettier, on its own thread, to run ahead of ESLint. */
const filesAtOnce = 64

/** Format files with prettier, apply ESLint's fixes, and report what is left. */
export async function formatAndLint(given?: Options | null): Promise<Result> {
  const options = checkOptions(given)
  const root = path.resolve(options.root ?? '.')
  const candidates = await findFiles(root, options)
  const eslint =
    options.eslint ??
    new ESLint({
      cwd: baseOf(root, candidates),
      fix: !options.check,
      overrideConfig:
        options.eslintConfig ?? configOf(options.eslintConfigComponents),
      overrideConfigFile: true
    })

  // The configuration says which files are sources, so a component can add a kind.
  const files: string[] = []
  for (const file of candidates)
    if (!(await eslint.isPathIgnored(file))) files.push(file)
  if (files.length === 0)
    throw new UsageError(
      `Cannot find any source files in \`${options.files?.join('`, `') ?? root}\``
    )

  const {outputDir, relativeStem} = options
  const targets =
    outputDir === undefined
      ? undefined
      : targetsOf(files, path.resolve(relativeStem ?? root), outputDir)
  const prettierConfig = {...prettierStyle, ...options.prettierConfig}
  const prettier = startPrettier(
    options.check ? 0 : files.length,
    prettierConfig
  )
  const tools = {eslint, pretty: prettier.pretty, prettierConfig}
  const limit = pLimit(filesAtOnce)

  try {
    const lintResults = await limit.map(files, (file) =>
      handle(file, targets?.get(file), tools, options).catch(
        (error: NodeJS.ErrnoException) => {
          // A file that cannot be read or written does not stop the rest.
          if (!error.syscall) throw error
          return failure(file, error.message)
        }
      )
    )

    return {eslint, lintResults}
  } finally {
    limit.clearQueue()
    await prettier.stop()
  }
}

async function handle(
  file: string,
  target: string | undefined,
  tools: Tools,
  {check, noWrite}: Options
) {
  const bytes = await fs.readFile(file)
  const source = String(bytes)
  const result =
    !isUtf8(bytes) || bytes.subarray(0, 2).includes(0)
      ? failure(file, 'Cannot read a file that is not UTF-8: convert it first')
      : await (check
          ? lint(source, file, tools.eslint)
          : format(source, file, tools))

  if (check) return result
  if (noWrite) return {...result, output: result.output ?? source}
  if (result.output === source) delete result.output
  if (target ?? result.output !== undefined)
    await write(target ?? file, result.output ?? bytes, file)
  return result
}
