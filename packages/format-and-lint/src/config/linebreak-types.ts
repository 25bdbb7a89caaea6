/** The statement types of `@stylistic/padding-line-between-statements`, but for its wildcard. */
const types =
  `block block-like break case cjs-export cjs-import class const continue
  debugger default directive do empty export expression for function if iife import
  let multiline-block-like multiline-const multiline-export multiline-expression
  multiline-let multiline-return multiline-type multiline-using multiline-var return
  singleline-block-like singleline-const singleline-export singleline-expression
  singleline-let singleline-return singleline-type singleline-using singleline-var
  switch throw try using var while with enum exports function-overload interface
  require ts-method type`.split(/\s+/)

/** A statement of one of these types is of others too, which would part two in a row. */
const overlaps: Record<string, string[]> = {
  'cjs-export': ['exports', 'expression'],
  'cjs-import': ['require', 'const', 'let', 'var'],
  exports: ['cjs-export', 'expression'],
  require: ['cjs-import', 'const', 'let', 'var']
}

/** List the statement types of `@stylistic/padding-line-between-statements`, but for some. */
export function linebreakTypesExcept(...excluded: string[]): string[] {
  const unknown = excluded.find((type) => !types.includes(type))
  if (unknown !== undefined) {
    throw new RangeError(
      `Unexpected statement type \`${unknown}\`, expected one of: ${types.join(', ')}`
    )
  }

  const dropped = excluded.flatMap((type) => [type, ...(overlaps[type] ?? [])])
  return types.filter(
    (type) =>
      !dropped.includes(type) &&
      !dropped.includes(type.replace(/^(?:single|multi)line-/, ''))
  )
}
