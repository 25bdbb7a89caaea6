import {form, type Dialect} from './engine/dialect.js'
import {valueOf} from './engine/expressions.js'
import {pairedInline, pairedTags} from './engine/tags.js'

const closing = /\{%\s*\/([\w-]+)/g

/** The tags, variables and annotations of Markdoc. */
export const markdoc: Dialect = {
  stage: 'shortcode',
  signs: String.raw`\{%`,
  regions: [
    pairedTags(/^\{%\s*([a-z][\w-]*)/i, closing, (text) =>
      /^[^}]*\/%\}/.test(text)
    )
  ],
  inline: [
    {
      pattern: /\{%\s*(\$[\w.$-]+)\s*\/?%\}/dg,
      words: ([, name], context) => valueOf(name!, context)
    },
    {pattern: form(String.raw`\{%\s*(?:[#.][\w-]|[\w-]+=)[^{}]{0,300}%\}`)},
    pairedInline(
      String.raw`\{%\s*\/?(?<name>[\w-]+)[^{}]{0,500}(?<!\/)%\}`,
      closing
    )
  ]
}
