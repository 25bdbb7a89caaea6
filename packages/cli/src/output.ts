import fs from 'node:fs'
import path from 'node:path'
import {save, type Found} from '@unified-topic/site/files'
import {flagName, UsageError, type Values} from './flags.js'
import type {Terminal} from './terminal.js'

/** For each flag that names an output, a test of whether a file is an earlier one of its kind. */
export type Outputs = Record<string, (text: string, file: string) => boolean>

/** Write the output that a flag asks for, if it is given. */
export async function saveOutput(
  file: Values[string],
  write: () => string,
  terminal: Terminal
): Promise<void> {
  if (typeof file !== 'string') return
  const content = write()

  try {
    await save(file, content)
  } catch (error) {
    terminal.failOn(file, error)
  }
}

/** Refuse an output that would replace an input or a document, and give the inputs without earlier outputs. */
export function guardOutputs(
  outputs: Outputs,
  values: Values,
  inputs: Found[]
): Found[] {
  const taken = new Map<string, string>()
  let kept = inputs

  for (const [name, isEarlier] of Object.entries(outputs)) {
    const file = values[name]
    if (typeof file !== 'string') continue

    const refusal = (what: string) =>
      new UsageError(
        `Unexpected \`${file}\` for \`${flagName(name)}\`, expected a new file: it would replace ${what}`
      )
    const identity = identityOf(file)
    const other = taken.get(identity)
    if (other) throw refusal(`the output of \`${other}\``)
    taken.set(identity, flagName(name))
    if (!fs.existsSync(file)) continue

    const same = kept.filter((input) => identityOf(input.path) === identity)
    const text = fs.statSync(file).isFile()
      ? fs.readFileSync(file, 'utf8')
      : undefined
    const isOurs = text !== undefined && isEarlier(text, file)
    if (same.some((input) => !input.base || !isOurs)) throw refusal('an input')
    if (!isOurs && text !== '')
      throw refusal('a file that is no earlier output of its kind')
    kept = kept.filter((input) => !same.includes(input))
  }

  return kept
}

/** Links and letter case give one file many names. */
function identityOf(file: string): string {
  const stats = fs.existsSync(file) && fs.statSync(file, {bigint: true})
  return stats ? `${stats.dev}:${stats.ino}` : path.resolve(file)
}
