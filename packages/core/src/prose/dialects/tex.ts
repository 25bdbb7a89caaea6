import {form, line, type Dialect} from './engine/dialect.js'

const argument = String.raw`\{(?:[^{}\r\n]|\{[^{}\r\n]{0,200}\}){0,300}\}`
const command = String.raw`\\(?!begin|end)[a-zA-Z]{2,30}\*?(?:\[[^\]\r\n]{0,100}\]|${argument}){0,5}`

/** Commands whose argument is text that shows. */
const styles = String.raw`\\(?:emph|text(?:bf|it|tt|sc|sf|rm)|underline|mbox|gls|url)`

const symbols: Record<string, string> = Object.fromEntries(
  `times:× cdot:· le:≤ leq:≤ ge:≥ geq:≥ ne:≠ neq:≠ pm:± approx:≈ infty:∞ in:∈ to:→ dots:… ldots:… log:log ln:ln sin:sin cos:cos
  alpha:α beta:β gamma:γ delta:δ epsilon:ε theta:θ lambda:λ mu:μ pi:π sigma:σ phi:φ varphi:φ omega:ω`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string])
)

/** A formula; a price has a space before the next dollar sign, or a digit after it. */
export const formula =
  /(?<!\\)\$\$[^]{1,5000}?\$\$|(?<![\w\\$])\$(?=[^\s$])[^$\r\n`]{1,300}(?<![\s\\])\$(?![\d$])|\\\(.{1,300}?\\\)|\\\[\s[^]{1,5000}?\\\]|\\begin\{([\w*]+)\}[^]{0,5000}?\\end\{\1\}/g

/** The formulas, commands and environments of TeX. */
export const tex: Dialect = {
  signs: String.raw`\$|\\[a-zA-Z]|^[[\]]$|^\[ .* \]$|^\[.*[=^_].*\]$`,
  // Markdown must leave a formula as it is, for whatever renders it.
  rewrites: [
    {
      pattern: new RegExp(formula, 'y'),
      to: ([match]) =>
        match
          .replaceAll(/[\\*_[\]<`~&#+=-]/g, '\\$&')
          .replaceAll(/\n\s*(?=\n)|(?<=\n)[ \t]+/g, '')
    }
  ],
  lines: [
    {
      pattern: line(
        String.raw`\$\$(?: ?[({].*[)}])?`,
        String.raw`\\(?:begin|end)\{[\w*]+\}.*`
      )
    },
    {
      pattern: line(`(?:${command}[ \\t]*){1,10}`),
      role: 'code',
      when: ([match]) => !new RegExp(styles).test(match)
    },
    // Markdown takes the backslashes of `\[` and `\]` for escapes.
    {
      pattern: /(?<=^[ \t]*)\[[^]{0,5000}?\](?=[ \t]*$)/gm,
      role: 'code',
      inCode: true,
      when: (match, _, {marks}) =>
        /^\[\s*[\r\n]/.test(match[0]) ||
        (/[=^_\\+]/.test(match[0]) &&
          marks.some(
            ({start, written}) => start === match.index && written === '\\['
          ))
    }
  ],
  regions: [
    {
      opens: /^\$\$$/,
      role: 'code',
      closes: /\$\$(?: ?[({].*[)}])?$/,
      fenced: true
    },
    {opens: /^\$\$[^]*\$\$(?: ?[({].*[)}])?$/, role: 'code', closes: /$/},
    {
      opens: /^\\begin\{([\w*]+)\}/,
      role: ([, name]) =>
        /^(?:abstract|document|center|flush\w+)$/.test(name!)
          ? 'paragraph'
          : 'code',
      when: ({1: name, input}) => !input.includes(`\\end{${name}}`),
      closes:
        ([, name]) =>
        (text) =>
          text.includes(`\\end{${name}}`),
      fenced: true
    }
  ],
  blocks: [
    {pattern: /^\s*(?:\\(?:begin|end)\{|\\\[[^]*\\\]\s*$)/, role: 'code'}
  ],
  inline: [
    {
      pattern:
        /(?<![\w\\$])\$(?=[^\s$])([^$\r\n]{1,80})(?<![\s\\])\$(?![\w$])/dg,
      when: ([, tex], {settings, syntax}) =>
        syntax !== 'comment' && !settings.keepMd && plainOf(tex!) !== undefined,
      words: ([, tex]) => plainOf(tex!)
    },
    {
      pattern: form(
        String.raw` ?\\(?:index|label|footnote|cite[pt]?|[hv]space)\*?${argument}`,
        String.raw`\\(?:noindent|newpage|clearpage)\b`
      )
    },
    {pattern: form(String.raw`${styles}\{(?<text>[^{}]{0,300})\}`)},
    {pattern: /\\(?<text>(?:La)?TeX)(?:\{\})?/dg},
    {
      pattern: form(String.raw`\\(?:auto|eq|page|c)?ref${argument}`),
      words: () => undefined
    }
  ]
}

/** Write a formula as plain text, if it is simple enough to mean the same. */
function plainOf(tex: string): string | undefined {
  const plain = tex
    .replaceAll(/\\([a-z]+)/g, (command, name: string) =>
      Object.hasOwn(symbols, name) ? symbols[name]! : command
    )
    .replaceAll(
      /\^(\d)(?!\d)/g,
      (_, digit: string) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!
    )
  return /[\\{}^_]|[a-z]{4}/i.test(plain) ? undefined : plain
}
