import {existsSync, readFileSync} from 'node:fs'
import {messageOf} from '@unified-topic/core'
import {helpOf, parseFlags, UsageError, type Command} from './flags.js'
import {Terminal} from './terminal.js'

/** Each command loads only when it runs, with its own dependencies. */
const commands = new Map<string, () => Promise<{default: Command}>>([
  ['extract', () => import('./commands/extract.js')],
  ['describe', () => import('./commands/describe.js')],
  ['postbuild', () => import('./commands/postbuild.js')],
  ['review', () => import('./commands/review.js')],
  ['site', () => import('./commands/site.js')],
  ['summarize', () => import('./commands/summarize.js')],
  ['model', () => import('./commands/model.js')]
])

/** Run the command line, and set the process's exit code. */
export async function main(argv: string[]): Promise<void> {
  const terminal = new Terminal()
  const named = (await namesFolder(argv))
    ? undefined
    : commands.get(argv[0] ?? '')

  try {
    const {default: command} = await (named ?? commands.get('extract')!)()
    const {inputs, values} = parseFlags(
      argv.slice(named ? 1 : 0),
      command.flags
    )

    if (values.help) terminal.print(helpOf(command))
    else if (values.version) terminal.print(version())
    else await command.run(inputs, values, terminal)
  } catch (error) {
    terminal.fail(messageOf(error))

    if (error instanceof UsageError) {
      terminal.note('Use `--help` to see the flags.')
      process.exitCode = 2
    }
  } finally {
    terminal.flush()
  }
}

/** `topic site` with no other input is about the folder `site`, where there is one. */
async function namesFolder(argv: string[]): Promise<boolean> {
  const [name = ''] = argv
  if (!/^(?:describe|postbuild|review|site)$/.test(name) || !existsSync(name))
    return false

  try {
    const {inputs, values} = parseFlags(
      argv,
      (await commands.get('extract')!()).default.flags
    )
    return (
      Boolean(values.write ?? values.check) ||
      (inputs.length === 1 && !values.help)
    )
  } catch {
    return false
  }
}

/** The manifest is one folder up in this package, and two in the root package. */
function version(): string {
  const up = import.meta.dirname.endsWith('dist') ? '..' : '../..'
  const manifest = readFileSync(
    new URL(`${up}/package.json`, import.meta.url),
    'utf8'
  )
  return (JSON.parse(manifest) as {version: string}).version
}
