import type {Dialect} from './engine/dialect.js'

const listWith = (attribute: string) =>
  new RegExp(String.raw`\{:[^{}]{0,100}?${attribute}\b[^{}]{0,100}\}`)

/** What kramdown adds to Markdown: attributes that give a block its role, and abbreviations. */
export const kramdown: Dialect = {
  signs: String.raw`\{:|\*\[`,
  footnotes: String.raw`fn[-:_\d]|footnote[-_]?\d`,
  comments: [{opens: /\{::comment\}/g, closes: /\{:\/(?:comment)?\}/g}],
  lines: [{pattern: /^\*\[[^\]\r\n]+\]:.*/gm, role: 'code'}],
  blocks: [
    {
      pattern: listWith(
        String.raw`\.(?:note|warning|notice|alert|tip|important|info|highlight|prompt)`
      ),
      role: 'aside'
    },
    {pattern: listWith(String.raw`\btoc`), role: 'code'}
  ]
}
