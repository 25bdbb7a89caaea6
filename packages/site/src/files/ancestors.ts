import fs from 'node:fs'
import path from 'node:path'

/** List an absolute path and the folders above it, the nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)]
}

/** Tell whether a folder is the root of a Git repository. */
export function isRepository(folder: string): boolean {
  return fs.existsSync(path.join(folder, '.git'))
}
