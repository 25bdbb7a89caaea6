import type {Dialect} from './engine/dialect.js'

/** The shortcodes of emoji and icons, as in `:wave:`. */
export const emoji: Dialect = {
  stage: 'leftover',
  signs: ':[a-z+]',
  inline: [
    {
      pattern: /(?<![\w:]):(?:[a-z][a-z\d_-]{1,50}|\+1):(?![\w])/dg,
      markdown: true
    }
  ]
}
