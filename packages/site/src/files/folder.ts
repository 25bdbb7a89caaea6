import fs from 'node:fs'
import path from 'node:path'
import {GitIgnore} from './git-ignore.js'

/** What a walk does with a folder that it cannot read. */
export type OnError = (file: string, error: unknown) => void

/** List the files below a folder that Git would not ignore, in a stable order. */
export function filesIn(
  folder: string,
  onError: OnError,
  maxDepth = Infinity
): string[] {
  const root = path.resolve(folder)
  const inPackages = root.split(path.sep).includes('node_modules')
  const files: string[] = []

  visit(root, path.join(folder, '_').slice(0, -1), GitIgnore.above(root), 1)
  return files

  function visit(
    current: string,
    shown: string,
    outer: GitIgnore,
    depth: number
  ): void {
    try {
      const entries = fs.readdirSync(current, {withFileTypes: true})
      const rules = entries.some(({name}) => name === '.gitignore')
        ? outer.inside(current)
        : outer

      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const {name} = entry
        const file = current + path.sep + name
        if (name === '.git' || (name === 'node_modules' && !inPackages))
          continue
        if (rules.ignores(file, entry.isDirectory())) continue

        if (!entry.isDirectory()) {
          if (entry.isFile() || isLinkToFile(file)) files.push(shown + name)
        } else if (depth < maxDepth) {
          visit(file, shown + name + path.sep, rules, depth + 1)
        }
      }
    } catch (error) {
      onError(shown || '.', error)
    }
  }
}

/** Tell whether a path leads to a folder. */
export function isFolder(name: string): boolean {
  return fs.existsSync(name) && fs.statSync(name).isDirectory()
}

/** Get the path from a folder to a file, with forward slashes. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/')
}

/** Links to folders are not followed, since they can form loops. */
function isLinkToFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile()
}

/** List the web pages below a folder by their paths from it, whatever Git ignores; no link is followed. */
export function webPagesIn(
  folder: string,
  onError: OnError,
  above = ''
): string[] {
  try {
    return fs
      .readdirSync(path.join(folder, above), {withFileTypes: true})
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const name = above + entry.name
        if (entry.isDirectory())
          return /^(?:\.|node_modules$)/.test(entry.name)
            ? []
            : webPagesIn(folder, onError, `${name}/`)
        return entry.isFile() && /\.html?$/i.test(name) ? name : []
      })
  } catch (error) {
    onError(above || '.', error)
    return []
  }
}
