/** The text of `--help`. */
export const help = `Usage: fandl [lint] [flags]

Format with prettier, apply ESLint's fixes, and report the rest.
\`fandl lint\` only reports.

Flags:
  --files <paths…>                        files, folders or globs (default: all sources)
  --files-paths <files…>                  files that list those, one on each line
  --ignore-files <globs…>                 files to leave out
  --ignore-files-paths <files…>           files that list those, one on each line
  --ignore-package-settings               do not skip what devPkg.linting.ignores names
  --root <folder>                         the project's folder (default: this one)
  --no-standard-ignores                   do not skip dist, doc, test/data and what .gitignore names
  -o, --output-dir <folder>               write every file there, and leave the originals
  --relative-stem <folder>                the folder whose layout --output-dir copies
  --eslint-config-path <file>             a whole flat configuration
  --eslint-config-components-path <file>  components to replace, turn off or add
  --prettier-config-path <file>           options of prettier
  -h, --help                              show this help
  -V, --version                           show the version

Examples:
  fandl
  fandl lint --files 'src/**/*.ts'

Exits with 1 if anything is reported, and with 2 for wrong usage.`
