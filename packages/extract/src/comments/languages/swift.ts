import {
  doubleQuoted,
  isDocMarker,
  slashes,
  tripleQuoted,
  type Language
} from '../language.js'

/** Swift, with DocC. */
export const swift: Language = {
  extensions: 'swift',
  interpreter: /\bswift\b/,
  signifiers: slashes,
  literals: [tripleQuoted, doubleQuoted],
  isDoc: isDocMarker,
  directive: /^\s*(?:MARK:|swift-tools-version|sourcery:|={3}-.*={3}\/\/)/,
  tag: /^\s*- (?:Parameters?|Returns|Throws|Note|SeeAlso|Since|Complexity|Warning|Important)\b[ \w]*:/i,
  // The header that Xcode writes names the file, its project and its author.
  boilerplate: /^\s*\S+\.swift\s*\n[^]*\bCreated by /,
  marks: [[/<doc:(?:[^<>]*\/)?([^<>/]+)>/g, ([, name]) => name!]]
}
