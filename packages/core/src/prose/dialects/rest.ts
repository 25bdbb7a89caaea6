import type {Dialect} from './engine/dialect.js'

/** The roles of reStructuredText in comments, whose content Markdown has read as code. */
export const rest: Dialect = {
  signs: ':[a-z]',
  inline: [
    {
      pattern:
        /(?<!\w):(?:py:)?(?:class|func|meth|mod|attr|data|exc|obj|ref|term):~?/dg,
      when: (_, {syntax}) => syntax === 'comment'
    }
  ]
}
