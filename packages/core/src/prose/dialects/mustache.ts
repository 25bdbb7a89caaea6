import {form, line, type Dialect} from './engine/dialect.js'
import {valueOf} from './engine/expressions.js'
import {isNoWord} from './engine/tags.js'

const inside = String.raw`(?:[^{}]|\{[^{}]{0,200}\}){0,2000}?`

/** Sections, partials and the control of Go's templates print nothing of their own. */
const control = String.raw`\{\{[-~]?\s*(?:[#/>^]|(?:if|else|end|range|with|define|block)\b)${inside}\}\}`

/** Output between double braces, as Liquid, Nunjucks, Handlebars, Vue and MyST have it. */
export const mustache: Dialect = {
  stage: 'template',
  signs: String.raw`\{\{`,
  comments: [
    {opens: /\{\{!--/g, closes: /--\}\}/g},
    {opens: /\{\{!/g, closes: /\}\}/g}
  ],
  lines: [
    {
      pattern: line(String.raw`\{\{[^{}\n\r]{0,1000}\}\}`),
      when: (match, ...rest) => match.index === 0 && isNoWord(match, ...rest)
    }
  ],
  inline: [
    {pattern: form(control), when: (_, {syntax}) => syntax !== 'html'},
    {
      pattern: form(String.raw`\{\{\{?[-~]?(${inside})[-~]?\}\}\}?`),
      words: ([, expression], context) => valueOf(expression!, context)
    }
  ]
}
