import type {ESLint} from 'eslint'

const require = process
  .getBuiltinModule('node:module')
  .createRequire(import.meta.url)

/** Get this package's version: its manifest is one folder up, and two in the root package. */
export function ownVersion(): string {
  return (
    require(
      import.meta.dirname.endsWith('lint')
        ? '../../package.json'
        : '../package.json'
    ) as {version: string}
  ).version
}

/** Load the Markdown language, which is an optional peer. */
export function loadMarkdown(): ESLint.Plugin {
  checkVersion('eslint', 9, 15)
  checkVersion('@eslint/markdown', 7, 0)

  try {
    return (require('@eslint/markdown') as {default: ESLint.Plugin}).default
  } catch (error) {
    throw new Error(
      'Cannot lint Markdown without its language: run `npm install --save-dev @eslint/markdown`',
      {cause: error}
    )
  }
}

function checkVersion(
  name: string,
  leastMajor: number,
  leastMinor: number
): void {
  let version: string

  try {
    version = (
      name === 'eslint'
        ? (require('eslint/package.json') as {version: string})
        : (require(name) as {default: {meta: {version: string}}}).default.meta
    ).version
  } catch {
    // One that is missing is reported where it is needed.
    return
  }

  const [major = 0, minor = 0] = version.split('.').map(Number)
  if (major > leastMajor || (major === leastMajor && minor >= leastMinor))
    return
  throw new Error(
    `Cannot lint Markdown with ${name} ${version}, expected ${leastMajor}.${leastMinor} or later`
  )
}
