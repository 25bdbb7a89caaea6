import {line, type Dialect} from './engine/dialect.js'

/** The definition lists, superscripts and subscripts of Pandoc, which kramdown and Goldmark share. */
export const pandoc: Dialect = {
  signs: String.raw`^:[ \t]|\^|~|^Table: `,
  lines: [
    {pattern: /^:[ \t]+\S.*(?:\r?\n(?!:[ \t]).+)*/gm},
    {pattern: line('Table: .*'), role: 'caption'}
  ],
  blocks: [
    {
      pattern: /^\s*:[ \t]+(?=\S)/,
      role: 'listItem',
      isTitle: true,
      defines: true
    }
  ],
  inline: [
    {pattern: /\^\^(?<text>[^\s^][^^]{0,200})\^\^/dg, markdown: true},
    {
      pattern: /(?<=[\p{L}\d)])\^(?<text>[\p{L}\d+−.-]{1,12})\^/dgu,
      mark: 'superscript',
      markdown: true
    },
    {
      pattern: /(?<=[\p{L}\d)])~(?<text>[\p{L}\d+−-]{1,12})~(?!~)/dgu,
      mark: 'subscript',
      markdown: true
    }
  ]
}
