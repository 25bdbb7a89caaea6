import {form, type Dialect} from './engine/dialect.js'
import {valueOf} from './engine/expressions.js'

const chunk = /^(```)\{r\b/gm
const key = String.raw`-?@[\w][\w:.#$%&+?<>~/-]{0,80}`

/** What R Markdown, bookdown and Quarto add to Pandoc: computed text, citations and cross-references. */
export const rMarkdown: Dialect = {
  signs: String.raw`(?:\br|\{\w+\}) (?=[^]*\x60)|@`,
  inline: [
    {
      pattern: /(?:r|\{(?:r|python|julia|ojs)\}) /dg,
      when: ({0: engine, index, input}, context) =>
        engine !== 'r ' ||
        /^r [\w.]+[($[]/.test(input.slice(index)) ||
        context.namesIn(chunk).size > 0,
      code(content, _, context) {
        const words = valueOf(
          content.replace(
            /^(?:rmarkdown::metadata|(params))\$/,
            (_, params?: string) => (params ? 'page.params.' : 'page.')
          ),
          context
        )
        return words === undefined ? {mark: 'hole'} : {words}
      }
    },
    {
      pattern: form(
        String.raw` ?\[(?:[^\][@]{0,40} )?${key}(?:[,;][^\][]{0,200})?\](?![([])`
      ),
      when: ([match]) => !match.includes('/')
    },
    {
      pattern: /@ref\([\w:-]+\)|(?<!\w)@(?:fig|tbl|sec|eq|lst|thm)-[\w-]*\w/dg,
      words: () => undefined,
      inCode: true
    }
  ]
}
