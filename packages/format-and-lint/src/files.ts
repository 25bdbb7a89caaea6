import fs from 'node:fs'
import path from 'node:path'
import {convertPathToPattern, globby} from 'globby'
import {messageOf, UsageError} from './errors.js'
import type {Options} from './options.js'

const standardIgnores = [
  '**/dist/**',
  '**/doc/**',
  '**/coverage/**',
  '**/test/data/**',
  '**/*.min.js'
]

/** List the absolute paths that the options name; a file that is named outright escapes the standard ignores. */
export async function findFiles(
  root: string,
  options: Options
): Promise<string[]> {
  const {
    files = ['.'],
    ignoreFiles = [],
    outputDir,
    standardIgnores: standard = true
  } = options
  const kindOf = (name: string) =>
    fs.statSync(path.resolve(root, name), {throwIfNoEntry: false})
  if (!kindOf('.')?.isDirectory())
    throw new UsageError(
      `Unexpected \`${root}\` for \`root\`, expected a folder`
    )
  const ignored = [
    ...ignoreFiles,
    ...(options.ignorePackageSettings ? [] : packageIgnores(root))
  ]
  const found = new Set<string>()

  for (const name of files) {
    const kind = kindOf(name)
    const pattern = kind
      ? convertPathToPattern(
          path.relative(root, path.resolve(root, name)) || '.'
        )
      : name
    const searched = !kind?.isFile()
    const matches = await globby(pattern, {
      absolute: true,
      cwd: root,
      followSymbolicLinks: false,
      gitignore:
        searched && standard && isInside(root, path.resolve(root, name)),
      ignore: [
        ...ignored,
        ...(searched
          ? ['**/node_modules/**', ...(standard ? standardIgnores : [])]
          : [])
      ]
    })

    if (!kind && matches.length === 0)
      throw new UsageError(`Cannot find any file that matches \`${name}\``)
    for (const match of matches) found.add(path.resolve(match))
  }

  // The copies of an earlier run are no sources.
  const output = outputDir && path.resolve(outputDir)
  return [...found]
    .filter(
      (file) => !output || isInside(output, root) || !isInside(output, file)
    )
    .sort()
}

/** Get the patterns in `devPkg.linting.ignores` of a project's manifest. */
function packageIgnores(root: string): string[] {
  const file = path.join(root, 'package.json')
  if (!fs.existsSync(file)) return []
  let patterns: unknown

  try {
    const manifest = JSON.parse(
      fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    ) as {devPkg?: {linting?: {ignores?: unknown}}} | null
    patterns = manifest?.devPkg?.linting?.ignores
  } catch (error) {
    throw new UsageError(
      `Cannot tell which files to leave alone, since \`${file}\` is broken: ${messageOf(error)}`,
      {cause: error}
    )
  }

  return [patterns ?? []].flat().map((pattern) => {
    if (typeof pattern === 'string')
      return pattern.replace(/^\.?\//, '').replace(/\/$/, '/**')
    throw new UsageError(
      `Unexpected value for \`devPkg.linting.ignores\` in \`${file}\`, expected patterns`
    )
  })
}

/** Tell whether a path is a folder or lies below it. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

/** Find the nearest folder at or above `root` that holds every file, since ESLint sees nothing outside its own. */
export function baseOf(root: string, files: string[]): string {
  let base = root
  while (
    base !== path.dirname(base) &&
    !files.every((file) => isInside(base, file))
  )
    base = path.dirname(base)
  return base
}
