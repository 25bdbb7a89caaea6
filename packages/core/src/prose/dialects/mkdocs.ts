import {line, type Dialect} from './engine/dialect.js'

/** The admonitions, tabs and snippets of MkDocs and Python-Markdown. */
export const mkdocs: Dialect = {
  signs: String.raw`!!!|\?\?\?|=== "|///|--8<--|<<< |\{[!*] |\+\+|\[TOC\]|\[toc\]`,
  rewrites: [
    {
      pattern:
        /(?<=^)(?:!!!|\?\?\?\+?|===) +([\w -]*?) ?(?:"(.*)")?[ \t]*$((?:\s*\n(?: {4}|\t).*)+)/my,
      to: ([
        ,
        kind,
        title = kind!.replace(/^./, (letter) => letter.toUpperCase()),
        body
      ]) =>
        `<aside>\n\n${title && `**${title}**`}\n${body!.replaceAll(/^(?: {4}|\t)/gm, '')}\n\n</aside>\n`,
      nests: true
    }
  ],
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
