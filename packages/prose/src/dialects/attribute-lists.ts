import type {Dialect} from './engine/dialect.js'

/** Attributes in braces, as kramdown, Python-Markdown and Pandoc have them. */
export const attributeLists: Dialect = {
  signs: String.raw`\{(?::| ?\.)`,
  inline: [{pattern: /\{:[^{}]{0,300}\}|\{ ?\.[a-z][^{}]{0,200}\}/dg}]
}
