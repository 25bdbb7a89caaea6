import {line, type Dialect} from './engine/dialect.js'

/** The page variables and divs of Franklin. */
export const franklin: Dialect = {
  signs: '^@[@d]',
  lines: [
    {
      pattern: /^@def +[\w-]+ *=(?: *"""[^]*?"""|.*(?:\r?\n[ \t]+.*)*)/gm,
      role: 'code',
      when: ([match]) => match.split('"""').length !== 2
    },
    {pattern: line(String.raw`@@[\w,-]*`), role: 'code'}
  ],
  regions: [
    {opens: /^@def +[\w-]+ *= *"""/, role: 'code', closes: /(?<!= *)"""$/}
  ]
}
