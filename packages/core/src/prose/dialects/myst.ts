import {line, type Dialect} from './engine/dialect.js'

/** Roles whose content is an address, unless a text stands before it. */
const pointsElsewhere = /^(?:ref|doc|numref|eq|sub-ref|eval|any)$/

const option = String.raw`[ \t]*:[\w-]+:(?: .*)?`

/** The roles, targets and comments of MyST. */
export const myst: Dialect = {
  stage: 'shortcode',
  signs: String.raw`\}(?=[^]*\x60)|^\(.*\)=$|^% |^\+\+\+|^:[\w-]+:`,
  lines: [
    {
      pattern: line(
        String.raw`\([\w:./ -]+\)=`,
        '% .*',
        String.raw`\+\+\+(?: .*)?`
      ),
      role: 'code'
    },
    // Elsewhere, such a line begins with an emoji.
    {
      pattern: new RegExp(
        String.raw`(?<=^[ \t]*:::.*\r?\n)(?:${option}(?:\r?\n|$)){1,50}`,
        'gm'
      ),
      role: 'code'
    }
  ],
  inline: [
    {
      // The parser has read the content as code, so the match is the role alone.
      pattern: /\{([a-z][\w:+.-]{0,40})\}/dg,
      code: (content, [, role]) => {
        const shown = /^(.+?)\s*<[^<>]+>$/s.exec(content)?.[1]
        if (shown) return {words: shown}
        if (/^(?:cite|footcite|octicon|fa[srb]?|material|bdg)\b/.test(role!))
          return {words: ''}
        if (/^su(?:p|b|perscript|bscript)$/.test(role!))
          return {
            words: content,
            mark: role!.startsWith('sup') ? 'superscript' : 'subscript'
          }
        if (pointsElsewhere.test(role!)) return {words: content, mark: 'hole'}
        return {words: content.replace(/^~(?:.*\.)?|^!/, '')}
      }
    }
  ]
}
