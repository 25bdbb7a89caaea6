import {line, type Dialect} from './engine/dialect.js'

/** The asides of Leanpub, as in `T> A tip`, and its markers of a book's parts. */
export const leanpub: Dialect = {
  signs: String.raw`^[ABCDEIQTWX]> |matter\}`,
  lines: [
    {pattern: line(String.raw`\{(?:front|main|back)matter\}`), role: 'code'}
  ],
  blocks: [{pattern: /^\s*[ABCDEIQTWX]> /, role: 'aside', isTitle: true}],
  inline: [{pattern: /(?<=\n)[ABCDEIQTWX]> /dg}]
}
