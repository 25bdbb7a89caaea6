import fs from 'node:fs'
import path from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {ancestorsOf, isRepository} from './ancestors.js'

/** The rules of Git that hold in one folder. */
export class GitIgnore {
  readonly #top: string
  readonly #ignorecase: boolean
  readonly #patterns: string[]
  readonly #matcher: Ignore

  private constructor(top: string, ignorecase: boolean, patterns: string[]) {
    this.#top = top
    this.#ignorecase = ignorecase
    this.#patterns = patterns
    this.#matcher = ignore({allowRelativePaths: true, ignorecase}).add(patterns)
  }

  /** Gather the rules from the repository's root, or else the working folder, down to a folder's parent. */
  static above(folder: string): GitIgnore {
    const ancestors = ancestorsOf(folder)
    const root = ancestors.find(isRepository)
    const top =
      root ?? (ancestors.includes(process.cwd()) ? process.cwd() : folder)
    const git = root && gitFolderOf(root)
    const ignorecase = /^\s*ignorecase\s*=\s*true/im.test(
      git ? readIfThere(path.join(git, 'config')) : ''
    )
    let rules = new GitIgnore(
      top,
      ignorecase,
      git ? linesOf(readIfThere(path.join(git, 'info/exclude'))) : []
    )

    for (const each of ancestors.slice(1, ancestors.indexOf(top) + 1).reverse())
      rules = rules.inside(each)

    // A folder that is named is wanted, even if it is ignored itself.
    return folder !== top && rules.ignores(folder, true)
      ? new GitIgnore(folder, ignorecase, [])
      : rules
  }

  /** Add the rules of a folder's own `.gitignore`. */
  inside(folder: string): GitIgnore {
    const lines = linesOf(readIfThere(path.join(folder, '.gitignore')))
    // One list for all folders lets an inner file take back what an outer one ignores.
    const own = lines.map((line) => rebase(line, this.#relative(folder)))
    return own.length > 0
      ? new GitIgnore(this.#top, this.#ignorecase, [...this.#patterns, ...own])
      : this
  }

  /** Tell whether Git ignores an absolute path. */
  ignores(file: string, isFolder: boolean): boolean {
    return (
      this.#patterns.length > 0 &&
      this.#matcher.ignores(this.#relative(file) + (isFolder ? '/' : ''))
    )
  }

  #relative(file: string): string {
    return file
      .slice(this.#top.length)
      .replaceAll(path.sep, '/')
      .replace(/^\//, '')
  }
}

/** Read a file of settings, which need not exist. */
export function readIfThere(file: string): string {
  return fs.existsSync(file) && fs.statSync(file).isFile()
    ? fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    : ''
}

/** In a worktree or a submodule, `.git` is a file that names the real folder. */
function gitFolderOf(root: string): string {
  const link = /^gitdir: (.+)/.exec(readIfThere(path.join(root, '.git')))?.[1]
  const own = path.resolve(root, link ?? '.git')
  return path.resolve(own, readIfThere(path.join(own, 'commondir')).trim())
}

function linesOf(text: string): string[] {
  return text.split(/\r?\n/).filter((line) => /^[^#]/.test(line) && line.trim())
}

/** Write a pattern of a nested file as the top folder would. */
function rebase(line: string, folder: string): string {
  if (folder === '') return line
  const negation = line.startsWith('!') ? '!' : ''
  const pattern = line.slice(negation.length)
  const anchored = /\/./.test(pattern.trimEnd())
  const base = folder.replaceAll(/[*?[\]\\]/g, '\\$&')
  return `${negation}/${base}/${anchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`
}
