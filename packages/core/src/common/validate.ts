/** A test of one option's value, which throws an error that names the option. */
export type Check = (value: unknown, name: string) => void

/** Options in which every field may be left out, `undefined` or `null`. */
export type Optional<Fields> = {
  [Name in keyof Fields]?: Fields[Name] | null | undefined
}

/** Check every option that is given, and fill in defaults for the others. */
export function resolve<Settings extends object>(
  options: Optional<Settings> | null | undefined,
  defaults: Settings,
  checks: Record<keyof Settings, Check>
): Settings {
  if (options === null || options === undefined) return {...defaults}
  anObject(options, 'options')

  const settings = {...defaults}

  for (const name of Object.keys(checks) as Array<keyof Settings & string>) {
    const value = options[name]
    if (value === null || value === undefined) continue
    checks[name](value, name)
    settings[name] = value
  }

  return settings
}

/** Warn of each option that is given and is not among those that `user` can honour. */
export function warnUnknownOptions(
  options: object | null | undefined,
  known: readonly string[],
  user: string
): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    if ((value ?? false) !== false && !known.includes(name))
      console.warn(
        `unified-topic: ${user} cannot use the option \`${name}\`, and goes on without it`
      )
  }
}

/** Word the complaint about a value. */
export function unexpected(
  value: unknown,
  name: string,
  expected: string
): string {
  return `Unexpected \`${show(value)}\` for \`${name}\`, expected ${expected}`
}

/** Make a check that throws a `TypeError` where `test` fails. */
export function ofType(
  expected: string,
  test: (value: unknown) => boolean
): Check {
  return (value, name) => {
    if (!test(value)) throw new TypeError(unexpected(value, name, expected))
  }
}

/** Make a check for a number that passes `test`. */
export function numberThat(
  expected: string,
  test: (value: number) => boolean
): Check {
  return (value, name) => {
    if (typeof value === 'number' && test(value)) return
    const Kind = typeof value === 'number' ? RangeError : TypeError
    throw new Kind(unexpected(value, name, expected))
  }
}

/** Make a check for a whole number of at least `least`, or `Infinity`. */
export function countFrom(least: number): Check {
  return numberThat(
    `a whole number of at least ${least}`,
    (value) => value >= least && Math.floor(value) === value
  )
}

/** Make a check for one of a few strings. */
export function oneOf(choices: readonly string[]): Check {
  const expected = 'one of ' + choices.map((word) => `\`${word}\``).join(', ')

  return (value, name) => {
    if (typeof value === 'string' && choices.includes(value)) return
    const Kind = typeof value === 'string' ? RangeError : TypeError
    throw new Kind(unexpected(value, name, expected))
  }
}

export const aBoolean = ofType('a boolean', (v) => typeof v === 'boolean')
export const aString = ofType('a string', (v) => typeof v === 'string')
export const aFunction = ofType('a function', (v) => typeof v === 'function')
export const anObject = ofType('an object', isRecord)

export const aBooleanOrObject = ofType(
  'a boolean or an object',
  (value) => typeof value === 'boolean' || isRecord(value)
)

export const strings = ofType(
  'an array of non-empty strings',
  (value) =>
    Array.isArray(value) &&
    value.every((item) => typeof item === 'string' && item !== '')
)

export const aLanguage: Check = (value, name) => {
  aString(value, name)

  if (!primaryLanguage(value)) {
    throw new RangeError(
      unexpected(value, name, 'a language tag such as `en` or `pt-BR`')
    )
  }
}

/** Get the language of a tag, as `pt` of `pt-BR`, or nothing if it is no tag. */
export function primaryLanguage(tag: unknown): string | undefined {
  return typeof tag === 'string'
    ? /^[a-z]{2,3}(?=$|[-_])/.exec(tag.toLowerCase())?.[0]
    : undefined
}

/** Tell whether a value is an object with fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'function'
  if (Array.isArray(value)) return 'array'
  if (isRecord(value)) return 'object'
  return typeof value === 'string'
    ? JSON.stringify(value.slice(0, 60))
    : String(value)
}
