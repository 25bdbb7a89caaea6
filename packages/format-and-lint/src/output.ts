import fs from 'node:fs'
import path from 'node:path'
import {UsageError} from './errors.js'
import {isInside} from './files.js'
import {save} from './save.js'

/** Work out where each file's copy goes, before anything is written. */
export function targetsOf(
  files: string[],
  stem: string,
  outputDir: string
): Map<string, string> {
  const folder = realPathOf(path.resolve(outputDir))

  return new Map(
    files.map((file) => {
      if (!isInside(stem, file) || stem === file) {
        throw new UsageError(
          `Unexpected \`${stem}\` for \`relativeStem\`, expected a folder that holds \`${file}\``
        )
      }

      const target = path.join(folder, path.relative(stem, file))
      if (isInside(folder, realPathOf(target))) return [file, target]
      throw new UsageError(
        `Cannot write \`${target}\`: a link leads it out of \`outputDir\``
      )
    })
  )
}

/** Write a file in one step, with the mode of its original. */
export async function write(
  target: string,
  content: Buffer | string,
  original: string
): Promise<void> {
  await fs.promises.mkdir(path.dirname(target), {recursive: true})
  await save(target, content, {mode: fs.statSync(original).mode})
}

/** Follow the links in as much of a path as exists. */
function realPathOf(file: string): string {
  return fs.existsSync(file)
    ? fs.realpathSync(file)
    : path.join(realPathOf(path.dirname(file)), path.basename(file))
}
