import {form, line, type Dialect} from './engine/dialect.js'
import {isNoWord, pairedTags, unfinished} from './engine/tags.js'

const tagNamed = (name: string) => String.raw`\{%-?\s*${name}\s*-?%\}`
const anyTag = String.raw`\{%(?:[^{%]|%(?!\})|\{(?!%)){0,2000}%\}`

/** The tags and comments of Liquid, Nunjucks and Jinja. */
export const liquid: Dialect = {
  signs: String.raw`\{[%#]`,
  lines: [{pattern: line(String.raw`\{%[^{}\n\r]{0,1000}%\}`), when: isNoWord}],
  regions: [
    pairedTags(/^\{%-?\s*([a-z][\w./-]*)/i, /\{%-?\s*end_?([\w-]+)/g, (text) =>
      /^\{%[^}]*\bset\b[^}]*=/.test(text)
    ),
    unfinished(/^\{#(?:\s|$)/, /#\}/),
    unfinished(/^\{%-?\s*\w/, /%\}/)
  ],
  inline: [
    {
      pattern: form(
        `${tagNamed('comment')}[^]{0,1000}?${tagNamed('endcomment')}`
      )
    },
    {pattern: /\{#[^{}]{0,1000}\}/dg},
    // What `raw` holds is meant as written.
    {
      pattern: form(
        `${tagNamed('raw')}(?<text>[^]{0,300}?)${tagNamed('endraw')}`
      ),
      inCode: true,
      mark: 'code'
    },
    {pattern: form(anyTag)}
  ]
}
