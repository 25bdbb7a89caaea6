import type {ESLint, Linter} from 'eslint'
import type {Options as PrettierOptions} from 'prettier'
import type {Components} from './config/components.js'
import {UsageError} from './errors.js'

/** The options of `formatAndLint`. */
export interface Options {
  /** Files, folders and globs (default: the project's sources). */
  files?: readonly string[] | undefined
  /** Globs of files to leave out. */
  ignoreFiles?: readonly string[] | undefined
  /** The project's folder, which `files` are relative to (default: the working folder). */
  root?: string | undefined
  /** Skip what `.gitignore` names, and `dist`, `doc` and `test/data` (default: `true`). */
  standardIgnores?: boolean | undefined
  /** Do not skip what `devPkg.linting.ignores` in `package.json` names. */
  ignorePackageSettings?: boolean | undefined
  /** Only lint. */
  check?: boolean | undefined
  /** Format, but leave the files, and give every result its `output`. */
  noWrite?: boolean | undefined
  /** A whole flat configuration, in place of the components. */
  eslintConfig?: Linter.Config | Linter.Config[] | undefined
  /** Components to replace, turn off or add. */
  eslintConfigComponents?: Components | undefined
  /** Options of prettier, over the default ones. */
  prettierConfig?: PrettierOptions | undefined
  /** A ready instance, which overrides both kinds of configuration. */
  eslint?: ESLint | undefined
  /** Write every file below this folder, and leave the originals; with `check` or `noWrite` it has no effect. */
  outputDir?: string | undefined
  /** The folder whose layout `outputDir` copies (default: `root`). */
  relativeStem?: string | undefined
}

type Kind = [expected: string, test: (value: unknown) => boolean]

const isObject = (value: unknown) => typeof value === 'object'
const boolean: Kind = ['a boolean', (value) => typeof value === 'boolean']
const path: Kind = [
  'a path',
  (value) => typeof value === 'string' && value !== ''
]
const paths: Kind = [
  'an array of paths',
  (value) => Array.isArray(value) && value.every(path[1])
]

const kinds: Record<keyof Options, Kind> = {
  files: paths,
  ignoreFiles: paths,
  root: path,
  standardIgnores: boolean,
  ignorePackageSettings: boolean,
  check: boolean,
  noWrite: boolean,
  eslintConfig: ['a flat configuration', isObject],
  eslintConfigComponents: [
    'an object of configurations',
    (value) =>
      isObject(value) &&
      !Array.isArray(value) &&
      Object.values(value!).every((each) => !each || isObject(each))
  ],
  prettierConfig: ['an object', isObject],
  eslint: [
    'an ESLint instance',
    (value) => typeof (value as ESLint).lintText === 'function'
  ],
  outputDir: path,
  relativeStem: path
}

/** Refuse options of the wrong type, and options that exclude each other; `null` counts as left out. */
export function checkOptions(given: Options | null | undefined): Options {
  const options: Options = Object.fromEntries(
    Object.entries(given ?? {}).filter(([, value]) => value !== null)
  )

  for (const [name, [expected, test]] of Object.entries(kinds)) {
    const value = options[name as keyof Options]
    if (value !== undefined && !test(value))
      throw new UsageError(
        `Unexpected value for \`${name}\`, expected ${expected}`
      )
  }

  if (
    options.eslintConfig &&
    options.eslintConfigComponents &&
    !options.eslint
  ) {
    throw new UsageError(
      'Unexpected `eslintConfig` with `eslintConfigComponents`, expected only one of them'
    )
  }

  if (options.check || options.noWrite)
    return {...options, outputDir: undefined}

  if (options.relativeStem && !options.outputDir) {
    throw new UsageError('Unexpected `relativeStem` without `outputDir`')
  }

  return options
}
