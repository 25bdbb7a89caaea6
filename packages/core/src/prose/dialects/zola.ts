import {form, line, type Dialect} from './engine/dialect.js'
import {shownArgument} from './engine/expressions.js'
import {isNoWord, roleOfContainer, wordless} from './engine/tags.js'

/** A name with named arguments or none, as in `youtube(id="a")`. */
const call = String.raw`(?<name>[a-z_]\w*)\((?<arguments>\s*\w+\s*=[^{}]{0,1000}?)?\)`
const closing = /\{%-?\s*(end)\s*-?%\}/g

/** The shortcodes of Zola, and the escapes that show one as it is written. */
export const zola: Dialect = {
  stage: 'shortcode',
  signs: String.raw`\{[{%]`,
  lines: [
    {pattern: line(String.raw`\{\{-?\s*${call}\s*-?\}\}`), when: isNoWord}
  ],
  regions: [
    {
      opens: new RegExp(String.raw`^\{%-?\s*${call}\s*-?%\}$`),
      role: ({groups}) => roleOfContainer(groups!.name!),
      closes: new RegExp(closing.source),
      fenced: true
    }
  ],
  inline: [
    {
      pattern: /\{([{%])\/\*(\s*(?:\w+\([^{}]{0,500}\)|end)\s*)\*\/([%}])\}/dg,
      words: ([, open, inside, close]) => `{${open}${inside}${close}}`,
      inCode: true
    },
    {pattern: form(String.raw`\{%-?\s*${call}\s*-?%\}`)},
    {
      pattern: form(String.raw`\{\{-?\s*${call}\s*-?\}\}`),
      when: ({groups}) => groups!.arguments !== undefined,
      words: ({groups}) =>
        wordless.test(groups!.name!)
          ? ''
          : shownArgument(` ${groups!.arguments}`),
      mayBeWidget: true
    }
  ]
}
