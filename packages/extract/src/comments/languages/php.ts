import {hereDocument, slashes, type Language} from '../language.js'

/** PHP, with PHPDoc. */
export const php: Language = {
  extensions: 'php phtml',
  interpreter: /\bphp/,
  sign: /^<\?php/,
  signifiers: [...slashes, '#'],
  // An attribute begins like a comment, and what is outside the tags is a page.
  literals: [
    hereDocument,
    String.raw`"(?:[^"\\]|\\[^]){0,5000}"`,
    String.raw`'(?:[^'\\]|\\[^]){0,5000}'`,
    String.raw`#\[`,
    String.raw`\?>[^]*?(?:<\?|(?![^]))`
  ],
  isDoc: (marker) => marker === '/**',
  directive:
    /^\s*(?:phpcs:|@codingStandards|@codeCoverage|(?:Class|Interface|Trait) [A-Z][\w\\]*\.?\s*$)/,
  marks: [
    [
      /\{@see\s+\\?([^\s{}]+)\s*([^{}]*)\}/g,
      ([, name, label]) => label || name!
    ]
  ]
}
