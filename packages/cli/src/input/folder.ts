import fs from 'node:fs'
import path from 'node:path'
import ignore, {type Ignore} from 'ignore'

interface Rules {
  folder: string
  patterns: Ignore
}

/** List the files below a folder that Git would not ignore, in a stable order. */
export function filesIn(
  folder: string,
  onError: (file: string, error: unknown) => void
): string[] {
  const inPackages = path
    .resolve(folder)
    .split(path.sep)
    .includes('node_modules')
  const outer = rulesAbove(path.resolve(folder))
  const files: string[] = []

  // A folder that is named is wanted, even if it is ignored itself.
  visit(folder, isIgnored(folder, true, outer) ? [] : outer)
  return files

  function visit(current: string, inherited: Rules[]): void {
    try {
      const rules = [...inherited, ...rulesIn(current)]
      const entries = fs.readdirSync(current, {withFileTypes: true})

      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const file = path.join(current, entry.name)
        if (
          entry.name === '.git' ||
          (entry.name === 'node_modules' && !inPackages)
        )
          continue
        if (isIgnored(file, entry.isDirectory(), rules)) continue
        if (entry.isDirectory()) visit(file, rules)
        else if (entry.isFile() || isLinkToFile(file)) files.push(file)
      }
    } catch (error) {
      onError(current, error)
    }
  }
}

/** Links to folders are not followed, since they can form loops. */
function isLinkToFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile()
}

/** Gather the rules from the repository's root, or else the working folder, down to a folder's parent. */
function rulesAbove(folder: string): Rules[] {
  const ancestors = [folder]
  for (let last = folder; path.dirname(last) !== last;)
    ancestors.push((last = path.dirname(last)))

  const repository = ancestors.findIndex((each) =>
    fs.existsSync(path.join(each, '.git'))
  )
  const top = repository === -1 ? ancestors.indexOf(process.cwd()) : repository
  return ancestors
    .slice(1, top + 1)
    .reverse()
    .flatMap(rulesIn)
}

function rulesIn(folder: string): Rules[] {
  const file = path.join(folder, '.gitignore')
  if (!fs.existsSync(file)) return []
  return [
    {
      folder,
      patterns: ignore({allowRelativePaths: true}).add(
        fs.readFileSync(file, 'utf8')
      )
    }
  ]
}

function isIgnored(file: string, isFolder: boolean, rules: Rules[]): boolean {
  for (const {folder, patterns} of rules.toReversed()) {
    const relative = path.relative(folder, file).replaceAll(path.sep, '/')
    const {ignored, unignored} = patterns.test(relative + (isFolder ? '/' : ''))
    if (ignored || unignored) return ignored
  }

  return false
}
