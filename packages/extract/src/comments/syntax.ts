/** How a programming language writes comments, and the strings that can look like them. */
export interface Language {
  /** The markers, as `commentSignifiers` has them. */
  signifiers: readonly string[]
  /** The source of a pattern for text in which no comment begins. */
  literals: string
  /** Tell whether a comment documents code, given its opening marker and the code after it. */
  isDoc(marker: string, codeAfter: string): boolean
  /** Whether strings that open a module, class or function are documentation. */
  docstrings?: boolean
  /** Whether comments are plain text, where `*`, `_` and `<` mean themselves. */
  plain?: boolean
}

const doubleQuoted = String.raw`"(?:[^"\\\r\n]|\\[^]){0,5000}"`
const singleQuoted = String.raw`'(?:[^'\\\r\n]|\\[^]){0,5000}'`
const character = String.raw`'(?:[^'\\\r\n]|\\[^'\r\n]{0,9}|\\')'`
const template = '`(?:[^`\\\\]|\\\\[^]){0,20000}`'
const regularExpression = String.raw`(?<=[=(,:!&|?] ?|return )\/(?![*/])(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,200}\]){1,500}\/`
const hereDocument = String.raw`<<[-~]?['"]?(?<word>[A-Z_]{2,20})\b[^]{0,20000}?^\s*\k<word>$`

const slashes = ['/*', '//']

const javascript: Language = {
  signifiers: slashes,
  literals: [doubleQuoted, singleQuoted, template, regularExpression].join('|'),
  isDoc: (marker) => marker === '/**'
}

const c: Language = {
  signifiers: slashes,
  literals: [String.raw`"""[^]{0,20000}?"""`, doubleQuoted, character].join(
    '|'
  ),
  isDoc: (marker) => /^(?:\/\*[*!]|\/\/[/!])$/.test(marker)
}

const rust: Language = {
  ...c,
  literals: [
    String.raw`r#+"[^]{0,20000}?"#+`,
    String.raw`"(?:[^"\\]|\\[^]){0,5000}"`,
    character
  ].join('|')
}

const go: Language = {
  signifiers: slashes,
  literals: [doubleQuoted, character, '`[^`]{0,20000}`'].join('|'),
  isDoc: (_, after) => /^\r?\n(?:package|func|type|var|const)\b/.test(after),
  plain: true
}

const shell: Language = {
  signifiers: ['#'],
  literals: [
    hereDocument,
    doubleQuoted,
    singleQuoted,
    String.raw`[^\s;]#+`
  ].join('|'),
  isDoc: () => true,
  plain: true
}

const python: Language = {
  signifiers: ['#'],
  literals: [doubleQuoted, singleQuoted].join('|'),
  isDoc: () => false,
  docstrings: true,
  plain: true
}

const ruby: Language = {...shell, plain: false}

/** Programming languages by the extensions of their files. */
export const languages: ReadonlyMap<string, Language> = new Map(
  (
    [
      ['js mjs cjs jsx ts mts cts tsx', javascript],
      ['c h cc cpp cxx hpp java kt scala cs swift', c],
      ['rs', rust],
      ['go', go],
      ['py pyi', python],
      ['rb', ruby],
      ['sh bash zsh ksh', shell]
    ] as const
  ).flatMap(([names, language]) =>
    names.split(' ').map((name) => [name, language] as const)
  )
)

/** Guess the language of a text that holds comments but has no file name. */
export function guessLanguage(
  text: string,
  signifiers: readonly string[]
): Language {
  const interpreter = /^#!.{0,80}?\b(python|ruby|(?:ba|z|k|da)?sh\b)/.exec(
    text
  )?.[1]
  if (interpreter === 'python' || /^\s*[ru]?(?:"""|''')/.test(text))
    return python
  if (interpreter) return interpreter === 'ruby' ? ruby : shell
  return {...javascript, signifiers, isDoc: () => true}
}
