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

/** List the statement types of `@stylistic/padding-line-between-statements`, but for some. */
export function linebreakTypesExcept(...excluded: string[]): string[] {
  const unknown = excluded.find((type) => !types.includes(type))
  if (unknown !== undefined) {
    throw new RangeError(
      `Unexpected statement type \`${unknown}\`, expected one of: ${types.join(', ')}`
    )
  }

  return types.filter((type) => !excluded.includes(type))
}
