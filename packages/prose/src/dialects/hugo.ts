import {line, type Dialect} from './engine/dialect.js'
import {isNoWord, pairedTags, unfinished} from './engine/tags.js'

/** The shortcodes of Hugo. */
export const hugo: Dialect = {
  signs: String.raw`\{\{[<%]`,
  lines: [
    {
      pattern: line(String.raw`\{\{[<%][^{}\n\r]{0,1000}[>%]\}\}`),
      when: isNoWord
    }
  ],
  regions: [
    pairedTags(
      /^\{\{[<%]-?\s*([a-z][\w./-]*)/i,
      /\{\{(?:[<%]|&[#\w]{2,5};)\s*\/\s*([\w./-]+)/g,
      (text) => /^\{\{.\s*blocks\/|^[^}]*\/[>%]\}\}/.test(text)
    ),
    unfinished(/^\{\{[<%]\s*\w/, /\}\}/)
  ]
}
