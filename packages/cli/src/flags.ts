import {parseArgs, type ParseArgsConfig} from 'node:util'
import {messageOf} from '@unified-topic/core'
import {nearest} from './nearest.js'
import type {Terminal} from './terminal.js'

/** A mistake in the command line itself. */
export class UsageError extends Error {}

/** A flag; its name is its option's, in kebab case. */
export interface Flag {
  help: string
  /** What it takes; a flag with no value is a switch, and `--no-` turns it off. */
  value?: 'list' | 'number' | 'path' | 'text'
  short?: string
  /** What it means when it comes with no value. */
  bare?: string
  /** It has no effect without one of these flags. */
  needs?: string[]
}

/** Flags by the names of their options. */
export type Flags = Record<string, Flag>

/** The values of flags, by the names of their options. */
export type Values = Record<
  string,
  boolean | number | string | string[] | undefined
>

/** A command with its help. */
export interface Command {
  usage: string
  flags: Flags
  examples: string[]
  /** `values` has the options of a file too, and `given` only the flags. */
  run(
    inputs: string[],
    values: Values,
    terminal: Terminal,
    given: Values
  ): Promise<void>
}

/** A comma between braces belongs to a glob. */
const listComma = /,(?![^{}]*\})/

const common: Flags = {
  config: {
    value: 'path',
    help: 'read options from this file; --no-config reads none'
  },
  help: {short: 'h', help: 'show this help'},
  version: {short: 'V', help: 'show the version'}
}

/** Split arguments into inputs and the values of flags. */
export function parseFlags(
  argv: string[],
  own: Flags
): {inputs: string[]; values: Values} {
  const flags = Object.entries({...own, ...common})
  const options: NonNullable<ParseArgsConfig['options']> = {}

  for (const [name, {short, value}] of flags) {
    const type = value ? 'string' : 'boolean'
    options[kebab(name)] = {
      type,
      multiple: value === 'list',
      ...(short && {short})
    }
    if (!value || name === 'config')
      options[`no-${kebab(name)}`] ??= {type: 'boolean'}
  }

  const args = argv.map((argument, index) => {
    const flag = flags.find(([name]) =>
      [name, kebab(name)].includes(argument.slice(2))
    )
    if (
      !argument.startsWith('--') ||
      !flag ||
      argv.slice(0, index).includes('--')
    )
      return argument
    const [name, {bare}] = flag
    // The next argument is an input if it begins like a path.
    const isBare =
      bare !== undefined &&
      /^(?:$|--?\w|[\w~/]|\.+[/\w]|\.$|\*)/u.test(argv[index + 1] ?? '')
    return `--${kebab(name)}${isBare ? `=${bare}` : ''}`
  })
  const parsed = asUsage(() => {
    try {
      return parseArgs({args, options, allowPositionals: true})
    } catch (error) {
      const word = /^Unknown option '--(.*?)'/.exec(messageOf(error))?.[1]
      const like = word && nearest(kebab(word), Object.keys(options))
      throw like
        ? new Error(`Unknown option '--${word}': did you mean \`--${like}\`?`)
        : error
    }
  })
  const values: Values = {}

  for (const [name, flag] of flags) {
    const given = parsed.values[kebab(name)] as Values[string]
    if (parsed.values[`no-${kebab(name)}`]) values[name] = false
    else if (given !== undefined) values[name] = convert(given, name, flag)
  }

  return {inputs: parsed.positionals, values}
}

/** Say of each flag that was given in vain what it needs. */
export function idleAmong(
  given: Values,
  values: Values,
  flags: Flags
): string[] {
  return Object.keys(given).flatMap((name) => {
    const {needs = []} = flags[name] ?? {}
    return given[name] === false ||
      needs.length === 0 ||
      needs.some((other) => values[other])
      ? []
      : `\`${flagName(name)}\` has no effect without ${needs.map((other) => `\`${flagName(other)}\``).join(' or ')}`
  })
}

/** Run a check of options, and reword its error in terms of flags. */
export function asUsage<Result>(
  check: () => Result,
  renamed: Record<string, string> = {}
): Result {
  try {
    return check()
  } catch (error) {
    const message = messageOf(error)
      .replace(/(?<=for `)\w+(?=`)/, (name) => flagName(renamed[name] ?? name))
      .replace(/\. To specify a positional[^]*/, '')
      .replaceAll('\n', ' ')
    throw new UsageError(message, {cause: error})
  }
}

/** Write a command's help. */
export function helpOf({examples, flags, usage}: Command): string {
  const rows = Object.entries({...flags, ...common}).map(([name, flag]) => {
    const short = flag.short ? `-${flag.short}, ` : '    '
    const value = flag.bare ? '[=text]' : flag.value ? ` <${flag.value}>` : ''
    return `  ${`${short}--${kebab(name)}${value}`.padEnd(34)}${flag.help}`
  })

  return [
    usage,
    '',
    'Flags:',
    ...rows,
    '',
    'Examples:',
    ...examples.map((line) => `  ${line}`)
  ].join('\n')
}

function convert(
  given: Values[string],
  name: string,
  {value}: Flag
): Values[string] {
  if (Array.isArray(given))
    return given.flatMap((list) => list.split(listComma)).filter(Boolean)
  if (value !== 'number') return given

  const number = String(given).trim() === '' ? NaN : Number(given)
  if (!Number.isNaN(number)) return number
  throw new UsageError(
    `Unexpected \`${String(given)}\` for \`--${kebab(name)}\`, expected a number`
  )
}

/** Get the flag of an option. */
export function flagName(name: string): string {
  return `--${kebab(name)}`
}

function kebab(name: string): string {
  return name.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
