import {script} from '../../languages/index.js'
import {line, type Condition, type Dialect} from './engine/dialect.js'

const when: Condition = (_, __, {unparsed}) => Boolean(unparsed)

const isBesideWide: Condition = ({0: match, index, input}) =>
  script.wide.test(
    input.slice(Math.max(0, index - 2), index + match.length + 2)
  )

/** Markdown that CommonMark leaves as written, though its author meant it: in a component with no blank lines, or beside full-width punctuation. */
export const unparsedMarkdown: Dialect = {
  stage: 'outer',
  signs: '`|\\*',
  lines: [
    {pattern: /^[ \t]*(```|~~~)[^]*?^[ \t]*\1[ \t]*$/gm, role: 'code', when},
    {pattern: line('#{1,6} .*'), role: 'caption', when},
    {pattern: line(String.raw`(?:[-*+]|\d{1,3}\.) .*`), role: 'listItem', when}
  ],
  inline: [
    {
      pattern: /(`{1,2})(?<text>[^`]{1,500})\1/dg,
      mark: 'code',
      markdown: true,
      when
    },
    {pattern: /^\s*(?:[-*+]|\d{1,3}\.) /dg, markdown: true, when},
    {
      pattern: /!\[[^\][]{0,300}\]\([^()]{0,500}\)/dg,
      mark: 'image',
      markdown: true,
      when
    },
    {
      pattern:
        /\[(?<text>[^\][]{1,300})\]\((?:[^()]|\([^()]{0,100}\)){0,500}\)/dg,
      mark: 'link',
      markdown: true,
      when
    },
    {
      pattern: /(?<!\w)(\*\*|__)(?<text>[^\s*_][^*]{0,300}?)\1(?!\w)/dg,
      mark: 'strong',
      markdown: true,
      when
    },
    {
      pattern:
        /(?<![\w*])([*_])(?<text>[^\s*_][^*_]{0,300})(?<!\s)\1(?![\w*])/dg,
      mark: 'emphasis',
      markdown: true,
      when
    },
    {
      pattern: /\*\*(?<text>[^*\r\n]{1,200})\*\*/dg,
      mark: 'strong',
      markdown: true,
      when: isBesideWide
    },
    {
      pattern:
        /\*(?<text>[「『（【“][^*\r\n]{1,200}|[^*\s][^*\r\n]{0,200}[」』）】”。！？，、])\*/dg,
      mark: 'emphasis',
      markdown: true,
      when: isBesideWide
    }
  ]
}
