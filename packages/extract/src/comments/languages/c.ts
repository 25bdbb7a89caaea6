import {
  character,
  doubleQuoted,
  isDocMarker,
  slashes,
  type Language
} from '../language.js'

/** C, C++ and Objective-C, with Doxygen. */
export const c: Language = {
  extensions: 'c h cc cpp cxx hh hpp hxx mm',
  signifiers: slashes,
  literals: [
    String.raw`R"\([^]{0,20000}?\)"`,
    doubleQuoted,
    character,
    String.raw`^[ \t]*#[ \t]*define(?:\\\r?\n|[^\r\n/])*`
  ],
  isDoc: isDocMarker,
  directive:
    /^\s*(?:clang-format o|IWYU |NOLINT|cppcheck-|LCOV_|ARGSUSED|FALLTHROUGH|[@\\](?:[{}]\s*$|(?:end)?cond\b)|\[clinic|GENERATED|={3}-.*={3}\/\/)/,
  marks: [
    [/(?<![\w\\])[\\@](?:[abcep]|em|ref) (?=[\w"])/g, ''],
    [/(?<=^|\s)[%#](?=[A-Z][A-Za-z_]{2})/g, '']
  ]
}
