import {line, type Dialect} from './engine/dialect.js'

/** Formulas of TeX. */
export const tex: Dialect = {
  signs: String.raw`\$\$`,
  lines: [{pattern: line(String.raw`\$\$`)}],
  regions: [
    {opens: /^\$\$$/, role: 'code', closes: /\$\$$/, fence: 'block'},
    {opens: /^\$\$[^]*\$\$$/, role: 'code', closes: /$/}
  ]
}
