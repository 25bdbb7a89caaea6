import type {Dialect} from './engine/dialect.js'

/** The helpers of docsify: tips, warnings, and marks for its sidebar. */
export const docsify: Dialect = {
  signs: String.raw`^[!?]> |\{docsify`,
  blocks: [{pattern: /^\s*[!?]> /, role: 'aside', isTitle: true}],
  inline: [{pattern: /\{docsify-ignore(?:-all)?\}/dg}]
}
