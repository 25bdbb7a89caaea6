/** A mark of a comment's own syntax: a global pattern, and the Markdown that says the same. */
export type Rewrite = [
  pattern: RegExp,
  markdown: string | ((match: RegExpExecArray) => string)
]

/** How a programming language writes comments, and the strings that can look like them. */
export interface Language {
  /** The extensions of its files, between spaces. */
  extensions: string
  /** What the first line of a script in it names. */
  interpreter?: RegExp
  /** What shows a bare comment to be in it. */
  sign?: RegExp
  /** The markers, as `commentSignifiers` has them. */
  signifiers: readonly string[]
  /** The sources of patterns for text in which no comment begins. */
  literals: string[]
  /** Tell whether a comment documents code, given its opening marker and the code after it. */
  isDoc(marker: string, codeAfter: string): boolean
  /** Whether indentation, and no brace, shows what a comment is inside of. */
  indented?: boolean
  /** Whether strings that open a module, class or function are documentation. */
  docstrings?: boolean
  /** Whether comments are plain text, where `*`, `_` and `<` mean themselves. */
  plain?: boolean
  /** A line that speaks to one of its tools. */
  directive?: RegExp
  /** A line that ends the description, as a block tag does. */
  tag?: RegExp
  /** A comment that describes nothing. */
  boilerplate?: RegExp
  /** The name of the file that is read, without its ending; a type of that name is what the file is about. */
  fileName?: string
  /** Its marks, in the order that they are rewritten. */
  marks?: Rewrite[]
}

export const slashes = ['/*', '//']

export const doubleQuoted = String.raw`"(?:[^"\\\r\n]|\\[^]){0,5000}"`
export const singleQuoted = String.raw`'(?:[^'\\\r\n]|\\[^]){0,5000}'`
export const tripleQuoted = String.raw`"""[^]{0,20000}?"""`
export const character = String.raw`'(?:[^'\\\r\n]|\\[^'\r\n]{0,9}|\\')'`
export const hereDocument = String.raw`<<[-~<]? ?['"\\]?(?<word>[A-Z_]{2,20})\b[^]{0,20000}?^\s*\k<word>;?$`

/** Tell whether a marker is one of the four that C and its heirs keep for documentation. */
export function isDocMarker(marker: string): boolean {
  return /^(?:\/\*[*!]|\/\/[/!])$/.test(marker)
}
