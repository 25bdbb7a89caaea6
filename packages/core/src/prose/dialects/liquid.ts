import {form, line, type Dialect} from './engine/dialect.js'
import {valueOf} from './engine/expressions.js'
import {
  codeBetween,
  isNoWord,
  pairedInline,
  pairedTags,
  unfinished,
  wordless
} from './engine/tags.js'

const rest = String.raw`(?:[^{%]|%(?!\})|\{(?!%)){0,2000}%\}`
const tagNamed = (name: string) =>
  String.raw`\{%-?\s*(?:${name})(?![\w-])${rest}`
const untilEnd = String.raw`(?:(?!\{%-?\s*end)[^]){0,500}?`
const closing = /\{%-?\s*end_?([\w-]+)/g

/** Tags that steer a template and print nothing. */
const silent = String.raw`end\w*|if\w*|unless|for|case|when|els\w+|elif|assign|set|break|continue|raw|import|from|load|extends`

/** The tags and comments of Liquid, Nunjucks and Jinja. */
export const liquid: Dialect = {
  stage: 'template',
  signs: String.raw`\{[%#]`,
  comments: [
    {opens: form(tagNamed('comment')), closes: form(tagNamed('endcomment'))},
    {opens: /\{#-?(?=\s|$)/g, closes: /#\}/g}
  ],
  rewrites: [codeBetween(String.raw`\{%-?`, 'end', String.raw`-?%\}`)],
  lines: [{pattern: line(String.raw`\{%[^{}\n\r]{0,1000}%\}`), when: isNoWord}],
  regions: [
    pairedTags(/^\{%-?\s*([a-z][\w./-]*)/i, closing, (text) =>
      /^\{%[^}]*\bset\b[^}]*=/.test(text)
    ),
    unfinished(/^\{%-?\s*\w/, /%\}/)
  ],
  inline: [
    {pattern: /\{#[^{}]{0,1000}#\}/dg},
    // What `raw` holds is meant as written.
    {
      pattern: form(
        `${tagNamed('raw')}(?<text>[^]{0,300}?)${tagNamed('endraw')}`
      ),
      inCode: true,
      mark: 'code'
    },
    // Which of two branches holds is not known.
    {
      pattern: form(
        tagNamed(String.raw`if\w*|unless|case`) +
          untilEnd +
          tagNamed(String.raw`els\w+|elif|when`) +
          untilEnd +
          tagNamed(String.raw`end\w+`)
      ),
      when: ([match], _, {text}) => match !== text.trim(),
      words: () => undefined
    },
    {
      pattern: form(
        `${tagNamed(String.raw`els\w+|elif`)}${untilEnd}(?=${tagNamed(String.raw`end\w+`)})`
      ),
      when: (_, {syntax}) => syntax !== 'html'
    },
    {
      pattern: form(tagNamed(silent)),
      when: ({0: tag, index, input}, {syntax}) =>
        syntax !== 'html' || !/^ \p{Ll}/u.test(input.slice(index + tag.length))
    },
    pairedInline(String.raw`\{%-?\s*(?<name>[\w-]+)${rest}`, closing),
    {
      pattern: form(String.raw`\{%-?\s*(?<name>[\w-]*)${rest}`),
      words({0: tag, groups}, context) {
        if (wordless.test(groups!.name!)) return ''
        const name = /^\{%-?\s*(?:data|echo)\s+(\S+)\s*-?%\}$/.exec(tag)?.[1]
        return name && valueOf(name, context)
      },
      mayBeWidget: true
    }
  ]
}
