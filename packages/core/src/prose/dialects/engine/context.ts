import {fieldIn, textOf} from '../../../page/index.js'
import type {Prose} from '../../blocks/block.js'
import {fieldsOf} from '../../blocks/fields.js'
import type {Settings} from '../../options.js'
import type {Context} from './dialect.js'

/** Gather what rules know about a page; nothing is looked for until a rule asks. */
export function contextOf(prose: Prose, settings: Settings): Context {
  const {dialect, source} = prose
  const found = new Map<RegExp, Set<string>>()

  return {
    syntax: dialect,
    source,
    settings,
    namesIn(pattern) {
      let names = found.get(pattern)
      names ??= new Set(
        Array.from(source?.matchAll(pattern) ?? [], (match) =>
          match[1]!.toLowerCase()
        )
      )
      found.set(pattern, names)
      return names
    },
    field: (path) => plain(fieldIn(fieldsOf(prose), path)),
    variable: (path) =>
      plain(
        textOf(settings.variables?.[path.join('.')]) ??
          fieldIn(settings.variables, path)
      )
  }
}

/** A value that is a template or markup itself is not known to be words. */
function plain(value: string | undefined): string | undefined {
  return value && !/\{[{%]|<\/?\w+[^<>]*>|\]\(|\*\*|`/.test(value)
    ? value.trim()
    : undefined
}
