import {form, type Dialect} from './engine/dialect.js'

const value = String.raw`(?:"[^"{}]{0,200}"|'[^'{}]{0,200}'|[^\s{}"']{1,200})`
const attribute = String.raw`(?:[.#][a-zA-Z_][\w:./-]{0,80}|:?[a-z][\w-]{0,40}=${value})`
const list = String.raw`\{:[^{}]{0,300}\}|\{ ?(?:-|${attribute}(?:\s{0,4}(?:${attribute}|[a-z-]{1,30}(?![\w=-]))){0,12}) ?\}`

/** Attributes in braces, as kramdown, Python-Markdown, Pandoc and MDC have them. */
export const attributeLists: Dialect = {
  signs: String.raw`\{ ?(?:[-:.#]|[\w-]+=)`,
  inline: [
    {
      pattern: form(
        String.raw`(?<![\]:\w])\[(?<text>[^\][]{0,300})\](?:${list})`
      )
    },
    {
      pattern: form(list),
      // Set off by spaces within a sentence, `{a=1}` is the author's.
      when: ({0: match, index, input}, {syntax}) =>
        !/^ $/.test(input[index - 1] ?? '') ||
        !/^ \p{Ll}|^[.,]/u.test(input.slice(index + match.length)) ||
        (syntax !== 'html' && /^\{ ?[:.#]/.test(match))
    }
  ]
}
