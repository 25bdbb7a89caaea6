import type {Dialect} from './engine/dialect.js'

/** The admonitions, tabs and snippets of MkDocs and Python-Markdown. */
export const mkdocs: Dialect = {
  signs: String.raw`!!!|\?\?\?|=== "|/// |--8<--|<<< `,
  regions: [
    {
      opens: /^\/\/\/ [a-z-]+(?: \|.*)?(?=[\r\n]|$)/,
      role: 'aside',
      closes: /^\s*\/\/\/$/m,
      fence: 'line'
    }
  ],
  blocks: [
    {
      pattern: /^\s*(?:(?:!!!|\?\?\?\+?) ?[a-z].*|=== ".*)/i,
      role: 'aside',
      isTitle: true
    },
    {pattern: /^\s*(?:--8<--|<<< )/, role: 'code'}
  ]
}
