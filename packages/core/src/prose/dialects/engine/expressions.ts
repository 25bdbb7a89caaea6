import type {Context} from './dialect.js'

/** Filters that change no word of a plain value. */
const harmlessFilters =
  /\s*\|\s*(?:escape|e|safe|safeHTML|strip|trim|markdownify|xml_escape)\b/g

/** The names by which templates reach the front matter of their own page. */
const ownPage =
  /^(?:\$?\.(?:Page\.)?(?:Params\.)?|page\.(?:meta\.|data\.|extra\.)?|\$?(?:markdoc\.|props\.)?front[mM]atter\.|\$doc\.|meta\.|this\.)(?!Site\.)/

/** Get the words of a template's expression, if it is a string or a name whose value is known. */
export function valueOf(
  expression: string,
  context: Context
): string | undefined {
  const source = expression.replaceAll(harmlessFilters, '').trim()
  const literal = /^(["'`])([^"'`$\\]*)\1$/.exec(source)
  if (literal) return literal[2]
  if (!/^[\w$.-]+$/.test(source)) return

  const pathOf = (name: string) => name.replace(/^[$.]+/, '').split('.')
  const path = pathOf(source)
  const own =
    ownPage.test(source) || path.length === 1
      ? context.field(pathOf(source.replace(ownPage, '')))
      : undefined
  return (
    own ??
    context.variable(path) ??
    context.field(['myst', 'substitutions', ...path]) ??
    context.field(['substitutions', ...path])
  )
}

/** Get the value of an attribute or a named argument that holds the words to show. */
export function shownArgument(tag: string): string | undefined {
  return /\s(?:text|label|title)=(["'])(.+?)\1/.exec(tag)?.[2]
}
