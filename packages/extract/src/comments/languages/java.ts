import {
  character,
  doubleQuoted,
  isDocMarker,
  slashes,
  tripleQuoted,
  type Language
} from '../language.js'

/** Java, whose inline tags are those of JSDoc. */
export const java: Language = {
  extensions: 'java',
  signifiers: slashes,
  literals: [tripleQuoted, doubleQuoted, character],
  isDoc: isDocMarker,
  directive:
    /^\s*(?:NOSONAR|NOPMD|noinspection |CHECKSTYLE|spotless:|@formatter:)/
}
