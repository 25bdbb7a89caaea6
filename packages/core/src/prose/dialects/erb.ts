import type {Dialect} from './engine/dialect.js'
import {valueOf} from './engine/expressions.js'

/** The tags of ERB, EJS and Obsidian's Templater. */
export const erb: Dialect = {
  stage: 'template',
  signs: '<%',
  inline: [
    {
      pattern: /(?<!\{)<%(?:[=-]|(?= ?tp\.))([^%]{0,500}?)-?%>/dg,
      words: ([, expression], context) => valueOf(expression!, context)
    },
    {
      pattern: /(?<!\{)<%[^%]{0,2000}%>/dg,
      when: (_, {syntax}) => syntax !== 'html'
    }
  ]
}
