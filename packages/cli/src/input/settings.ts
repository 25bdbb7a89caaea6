import {isRecord} from '@unified-topic/core'
import {checkSelectors} from 'rehype-topic/ignore'
import {
  resolveOptions,
  type Options,
  type Settings
} from '@unified-topic/core/prose'
import {asUsage, UsageError, type Values} from '../flags.js'

/** Turn flags into settings; a bad value is a mistake in usage. */
export function settingsFrom(values: Values): Settings {
  return asUsage(() => {
    const settings = resolveOptions(optionsFrom(values))
    checkSelectors(settings)
    return settings
  })
}

/** Turn flags into options, as a program would give them. */
export function optionsFrom({
  variables,
  ...rest
}: Values): Options & Record<string, unknown> {
  return Array.isArray(variables)
    ? {...rest, variables: variablesIn(variables)}
    : {...rest, ...(isRecord(variables) && {variables})}
}

/** `site.name=Tides` is `{site: {name: 'Tides'}}`. */
function variablesIn(pairs: string[]): Record<string, unknown> {
  const create = () => Object.create(null) as Record<string, unknown>
  const variables = create()

  for (const pair of pairs) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? []
    if (!name)
      throw new UsageError(
        `Unexpected \`${pair}\` for \`--variables\`, expected \`name=value\``
      )
    const keys = name.split('.')
    const last = keys.pop()!
    keys.reduce(
      (parent, key) =>
        (typeof parent[key] === 'object'
          ? parent[key]
          : (parent[key] = create())) as Record<string, unknown>,
      variables
    )[last] = value
  }

  return variables
}
