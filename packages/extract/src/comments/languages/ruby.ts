import {
  doubleQuoted,
  hereDocument,
  singleQuoted,
  type Language
} from '../language.js'

/** Ruby, with RDoc and YARD. */
export const ruby: Language = {
  extensions: 'rb rake',
  interpreter: /\bj?ruby/,
  signifiers: ['#'],
  literals: [
    hereDocument,
    doubleQuoted,
    singleQuoted,
    String.raw`[^\s;#]#+`,
    String.raw`^__END__$[^]*`
  ],
  isDoc: (marker, after) =>
    marker.startsWith('=begin') ||
    /^\s*(?:class|module|def)\b(?!.*:nodoc:)/.test(after),
  indented: true,
  directive:
    /^\s*(?:(?:rubocop|typed|frozen_string_literal|warn_indent|shareable_constant_value):|:(?:nodoc|stopdoc|startdoc|enddoc|markup|title|main|include|nocov):|(?:--|\+\+)\s*$|Document-\w+:)/,
  marks: [
    [/^[ \t]*:?call-seq:[^]*?(?:\n[ \t]*\n|(?![^]))/gm, '\n'],
    [/^[ \t]*={1,6} ?(?=[^\s=])/gm, '# '],
    [
      /(?<![\w+])\+([\w:@$*&.#/][\w:.#/?!=-]*)\+(?![\w+])/g,
      ([, name]) => `\`${name}\``
    ],
    [
      /\{([^{}]+)\}\[[^\]\s]+\]|(\w+)\[(?:https?|rdoc-ref|link):[^\]\s]+\]|\{(#?[A-Z#][\w:#.?!]*)\}/g,
      (match) => match[1] ?? match[2] ?? match[3]!
    ],
    [/\\(?=[A-Z])/g, '']
  ]
}
