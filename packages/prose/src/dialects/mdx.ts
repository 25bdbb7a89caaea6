import {form, type Dialect} from './engine/dialect.js'
import {unfinished} from './engine/tags.js'

/** Balanced braces, three deep. */
const braces = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}){0,2000}\}`

const bindings = String.raw`(?:[\w$]+\s*,\s*)?(?:\{|\*\s+as\s|[\w$]+\s+from\s+["'])`

const statements = [
  String.raw`import\s+["']`,
  String.raw`import\s+(?:type\s+)?${bindings}`,
  String.raw`export\s+default\s+(?:function|class|async|[({A-Z])`,
  String.raw`export\s+(?:const|let|var)\s+[\w$[{][^=\n]{0,80}=`,
  String.raw`export\s+(?:async\s+)?function\b[^(\n]{0,80}\(`,
  String.raw`export\s+(?:class\s+[A-Z]|\{|\*\s+(?:from|as)\s)`
]

/** JSX that is no HTML arrives as text: `<A b={c}>` and `<A.B>`. */
const tagWithExpressions = String.raw`<[A-Za-z][\w.]{0,60}\s[^<>{]{0,500}(?:${braces}[^<>{]{0,500}){1,30}>`
const memberTag = String.raw`<\/?[A-Z]\w{0,40}\.[\w.]{1,40}(?:\s[^<>]{0,500})?\/?>`

/** The modules, JSX and expressions of MDX. */
export const mdx: Dialect = {
  signs: String.raw`[{<]|^[ \t]*(?:im|ex)port\s`,
  marker: /^\{\/\*(.*)\*\/\}$/,
  regions: [
    {
      opens: new RegExp(`^(?:${statements.join('|')})`),
      role: 'code',
      closes: whenBalanced,
      reveals: 'mdx'
    },
    unfinished(/^\{\/\*/, /\*\/\s*\}|\/\}$/),
    unfinished(/^<[A-Z][\w.]*\s+[\w-]+=[{"]/, /(?<!=)>$|\/>|\}>/)
  ],
  inline: [
    {pattern: /\{\/\*[^{]{0,2000}?\*\/\s*\}/dg},
    {pattern: form(tagWithExpressions, memberTag)},
    {
      pattern: form(braces),
      when: ([match], {syntax}, {text}) =>
        syntax === 'mdx' ||
        /^\{(?:props|frontmatter)\./.test(match) ||
        (match === text.trim() && !match.startsWith('{@'))
    }
  ]
}

function whenBalanced(): (text: string) => boolean {
  let depth = 0

  return (text) => {
    const code = text.replaceAll(/(["'])(?:(?!\1).){0,200}\1/g, '')
    for (const [sign] of code.matchAll(/[{[(}\])]/g))
      depth += '{[('.includes(sign) ? 1 : -1
    return depth <= 0
  }
}
