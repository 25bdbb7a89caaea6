import {parse} from 'yaml'

// Looking for repeated keys takes quadratic time, and generators let the last one win.
const options = {logLevel: 'error', merge: true, uniqueKeys: false} as const

const doubleQuoted = String.raw`"(?:[^"\\]|\\[^])*"`
const singleQuoted = `'(?:[^']|'')*'`
const bracketed = String.raw`\[[^[\]]*\]`

/** A key or a bullet, and a value that has its own closing sign. */
const closedValue = new RegExp(
  String.raw`^( *)(?:- +|[^\s#:][^:\n]*: +)(?:${doubleQuoted}|${singleQuoted}|${bracketed})`,
  'gm'
)

/** Parse YAML as generators do, which accept more than its specification. */
export function parseYaml(text: string): unknown {
  try {
    return parse(text, options)
  } catch {
    return parse(indentWrappedValues(text), options)
  }
}

/** Authors wrap a long quoted title with no indentation. */
function indentWrappedValues(text: string): string {
  return text.replaceAll(closedValue, (field, indent: string) =>
    field.replaceAll('\n', `\n${indent}    `)
  )
}
