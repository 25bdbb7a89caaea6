import {line, type Dialect} from './engine/dialect.js'

/** The admonitions, tabs and snippets of MkDocs and Python-Markdown. */
export const mkdocs: Dialect = {
  signs: String.raw`!!!|\?\?\?|=== "|///|--8<--|<<< |\{[!*] |\+\+|\[TOC\]|\[toc\]`,
  classes: {hidden: 'headerlink|md-annotation'},
  lines: [
    {pattern: line(String.raw`/{3,}(?: [a-z-]+(?: *\|.*)?)?`)},
    {
      pattern: line(
        '--8<--.*',
        '<<< .*',
        String.raw`\{[!*].*\}`,
        String.raw`\[(?:TOC|toc)\]`
      ),
      role: 'code'
    }
  ],
  regions: [
    {
      opens: /^\/{3,} [a-z-]+(?: *\|.*)?$/,
      role: 'aside',
      closes: /^\/{3,}$/,
      fenced: true
    }
  ],
  inline: [
    {
      pattern:
        /(?<![\w+])\+\+(?<text>[a-z][a-z\d-]*(?:\+[a-z\d-]+)*)\+\+(?![\w+])/dg,
      markdown: true
    }
  ],
  blocks: [
    {
      pattern: /^\s*(?:(?:!!!|\?\?\?\+?) ?[a-z].*|=== ".*)/i,
      role: 'aside',
      isTitle: true
    }
  ]
}
