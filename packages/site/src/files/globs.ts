import path from 'node:path'
import picomatch from 'picomatch'
import {filesIn, isFolder, pathFrom, type OnError} from './folder.js'

/** A range such as `[0-9]` and a choice such as `(md|mdx)` are wildcards, unlike `[slug]` and `(group)`. */
const brackets =
  /\[[!^]?(?:\w-\w)+\]|[@!+?*]\([^()]*\)|\([^()]*\|[^()]*\)|\\.|([[\]()])/g

/** Tell whether a name has a wildcard. */
export function isGlob(name: string): boolean {
  return picomatch.scan(literalBrackets(name)).isGlob
}

/** List the files that a glob matches, of those that its folder gives. */
export function filesMatching(
  glob: string,
  onError: OnError
): {base: string; files: string[]} {
  const parts = glob.split('/')
  // Braces may hold a slash.
  const fixed = parts.findIndex((part) => part.includes('{') || isGlob(part))
  const base = parts.slice(0, fixed).join('/') || (fixed > 0 ? '/' : '.')
  const pattern = parts.slice(fixed).join('/')
  const matches = picomatch(literalBrackets(pattern))
  const depth = pattern.includes('**') ? Infinity : parts.length - fixed
  const files = isFolder(base) ? filesIn(base, onError, depth) : []

  return {
    base,
    files: files.filter((file) => matches(pathFrom(base, file))).sort()
  }
}

/** Make a test of whether patterns name a file or a folder above it; one with no slash holds at any depth. */
export function matcherOf(
  patterns: string[],
  folder: string
): (file: string) => boolean {
  const globs = patterns.flatMap((given) => {
    const relative = path.isAbsolute(given) ? pathFrom(folder, given) : given
    const pattern = literalBrackets(relative.replace(/\/+$/, ''))
    const glob = pattern.includes('/')
      ? pattern.replace(/^\.\//, '')
      : `**/${pattern}`
    return [glob, `${glob}/**`]
  })
  const matches = picomatch(globs, {dot: true})

  return (file) => matches(pathFrom(folder, file))
}

function literalBrackets(pattern: string): string {
  return pattern.replaceAll(brackets, (match, sign?: string) =>
    sign ? `\\${sign}` : match
  )
}
