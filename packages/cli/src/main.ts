import {existsSync, readFileSync} from 'node:fs'
import {messageOf} from '@unified-topic/core'
import {configOf} from './config.js'
import {
  helpOf,
  idleAmong,
  parseFlags,
  UsageError,
  type Command
} from './flags.js'
import {nearest} from './nearest.js'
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
export async function main(given: string[]): Promise<void> {
  const argv =
    given[0] === 'help' && !existsSync('help')
      ? [...given.slice(1), '--help']
      : given
  const terminal = new Terminal()
  const named = (await namesFolder(argv))
    ? undefined
    : commands.get(argv[0] ?? '')

  try {
    const {default: command} = await (named ?? commands.get('extract')!)()
    const {
      inputs,
      values: {config, ...values}
    } = parseFlags(argv.slice(named ? 1 : 0), command.flags)

    if (values.help) terminal.print(helpOf(command))
    else if (values.version) terminal.print(version())
    else {
      for (const word of named ? [] : inputs) checkWord(word)
      const options = await configOf(config, command.flags, (message) =>
        terminal.note(message)
      )
      // A switch only turns on what the file has the details of.
      const all = {
        ...options,
        ...Object.fromEntries(
          Object.entries(values).filter(
            ([name, value]) => value !== true || !options[name]
          )
        )
      }
      for (const message of idleAmong(values, all, command.flags))
        terminal.note(message)
      await command.run(inputs, all, terminal, values)
    }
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

/** What people take for commands, and what they mean by it. */
const meanings: Record<string, string> = {
  ...Object.fromEntries([...commands.keys()].map((name) => [name, name])),
  ...Object.fromEntries(
    ['check', 'help', 'remove', 'version', 'write'].map((name) => [
      name,
      `--${name}`
    ])
  ),
  description: 'describe',
  llms: 'postbuild <folder> --llms',
  refresh: '--write --refresh',
  related: 'site',
  summary: 'summarize',
  tags: 'site'
}

/** Refuse a word that is no file and looks like a command, before anything is written. */
function checkWord(word: string): void {
  const like =
    /^[a-z-]+$/i.test(word) &&
    !existsSync(word) &&
    nearest(word.toLowerCase(), Object.keys(meanings))
  if (like)
    throw new UsageError(
      commands.has(word)
        ? `Unexpected \`${word}\` here, expected it first: \`topic ${word} …\``
        : `\`${word}\` is no command, file or folder: did you mean \`topic ${meanings[like]}\`?`
    )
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
