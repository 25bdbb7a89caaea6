import {character, doubleQuoted, slashes, type Language} from '../language.js'

/** Go, where any comment right above a declaration documents it. */
export const go: Language = {
  extensions: 'go',
  signifiers: slashes,
  literals: [doubleQuoted, character, '`[^`]{0,20000}`'],
  isDoc: (_, after) => /^\r?\n(?:package|func|type|var|const)\b/.test(after),
  plain: true,
  directive:
    /^\s*(?:go:[a-z]|\+(?:build |[\w-]+[:=])|(?:export|extern|sys|sysnb|line) \w+(?:$|\(|:)|#(?:cgo|include) |Deprecated: )/
}
