import {createDescribe} from '@unified-topic/hosts/internal'
import {parseMatter} from '@unified-topic/page/parse'
import {UsageError, type Values} from '../flags.js'
import {forEachInput} from '../input/inputs.js'
import {formatOf} from '../input/kinds.js'
import {save} from '../output.js'
import {printable, toJson, type Terminal} from '../terminal.js'
import {withDescription} from './insert.js'

/** Add a missing description to each file, or with `--check` only list those files. */
export async function describeFiles(
  names: string[],
  values: Values,
  terminal: Terminal
): Promise<void> {
  if (names.length === 0 || names.includes('-')) {
    throw new UsageError(
      'Expected files, folders or globs with `--write` and `--check`, not standard input'
    )
  }

  const describe = createDescribe(values)

  await forEachInput(
    names,
    values,
    terminal,
    async (input) => {
      const {format, path, text} = input
      const matter = parseMatter(text)

      // Front matter would break a source file, and turn a static page into a template.
      if (!matter && !/^(?:markdown|mdx)$/.test(format)) {
        throw new Error(
          'Cannot add front matter to a file that is not Markdown'
        )
      }

      const description = describe({text, format}, matter?.data)
      if (description === undefined) return
      const bytes = withDescription(input, matter, description)

      if (values.check) process.exitCode = 1
      else await save(path, bytes)
      await terminal.print(
        values.json
          ? toJson({path, description})
          : `${printable(path)}\t${printable(description)}`
      )
    },
    isMarkdown
  )
}

function isMarkdown(file: string): boolean {
  return /^(?:markdown|mdx)$/.test(formatOf(file) ?? '')
}
