import {doubleQuoted, singleQuoted, type Language} from '../language.js'

const escapes: Record<string, string> = {n: '\n', t: ' ', '\n': ''}

/** Python, whose docstrings are reStructuredText. */
export const python: Language = {
  extensions: 'py pyi pyw',
  interpreter: /\b(?:python|pypy|uv run)/,
  sign: /^\s*[ru]?(?:"""|''')/,
  signifiers: ['#'],
  literals: [doubleQuoted, singleQuoted],
  isDoc: () => false,
  indented: true,
  docstrings: true,
  plain: true,
  directive:
    /^\s*(?:type: ignore|noqa|pragma:|(?:pylint|flake8|mypy|pyright|pytype|ruff|fmt|isort):|\/\/\/|\.\. [\w:-]+::|\.\. _|:(?:copyright|licen[cs]e|author|version):)/i,
  tag: /^\s*(?::(?:param|type|returns?|raises|rtype)\b|>>> |(?:Args|Arguments|Parameters|Returns|Raises|Yields|Attributes):\s*$)/,
  marks: [
    [/^([=~^*#+-])\1{2,}[ \t]*\n(?=.+\n\1{3})/gm, ''],
    [/(?<=\S.{0,200}\n)([~^*#+])\1{2,}[ \t]*$/gm, '==='],
    [
      /:[\w:]+:`([^`<]+?)\s*<[^`]+>`|`([^`<]+?)\s*<[^`]+>`__?|`([^`]+)`__?(?!\w)/g,
      (match) => match[1] ?? match[2] ?? match[3]!
    ],
    [/:[\w:]+:`(?:~[\w.]*\.|[.!~])?([^`]+)`/g, ([, name]) => `\`${name}\``],
    [
      /(?<![\w*])(\*\*?)([\p{L}\d](?:[^*,\n]{0,80}[^\s*,])?)\1(?![\w*])/gu,
      (match) => match[2]!
    ],
    [/(?<=\S)::$/gm, ':'],
    [/ ::$/gm, '']
  ]
}

/** The escapes of a docstring that is not raw. */
export const stringEscapes: NonNullable<Language['marks']> = [
  [
    /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|([nt\n"']))/g,
    ([, byte, unit, point, letter]) =>
      letter
        ? (escapes[letter] ?? letter)
        : String.fromCodePoint(parseInt((byte ?? unit ?? point)!, 16))
  ]
]
