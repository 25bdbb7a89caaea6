import {form, type Dialect} from './engine/dialect.js'

const link = String.raw`\{@link\w{0,5}\s+`
const target = String.raw`[^\s{}|(]{1,300}(?:\([^(){}]{0,200}\))?`
const codeTag = String.raw`\{@(?:code|literal|value|term|index)\s+`
const withBraces = String.raw`(?:[^{}]|\{[^{}]{0,200}\}){1,500}`

/** The inline tags of JSDoc and Javadoc. */
export const jsdoc: Dialect = {
  stage: 'shortcode',
  signs: String.raw`\{@`,
  inline: [
    {
      pattern: form(String.raw`\[(?<text>[^\][]{1,200})\]${link}[^{}]{0,300}\}`)
    },
    {
      pattern: form(
        String.raw`${link}${target}(?:\s*\|\s*|\s+)(?<text>[^\s{}][^{}]{0,300})\}`
      )
    },
    {
      pattern: form(
        String.raw`(?:${link}#?|${codeTag})(?<text>${withBraces})\}`
      ),
      mark: 'code'
    },
    {pattern: /\{@summary\s+(?<text>[^{}]{1,1000})\}[^]*/dg, mark: 'code'},
    {pattern: /\{@(?:inheritDoc|docRoot)\b[^{}]{0,200}\}/dgi},
    // Javadoc reads `{@return x}` as "Returns x.".
    {
      pattern: /^\s*\{@return\s+(?<text>[^{}]+)\}/dg,
      when: (_, {syntax}) => syntax === 'comment',
      wrap: (text) => ['Returns ', text.endsWith('.') ? '' : '.']
    }
  ]
}
