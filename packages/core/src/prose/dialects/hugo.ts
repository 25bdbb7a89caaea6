import {form, line, type Context, type Dialect} from './engine/dialect.js'
import {shownArgument} from './engine/expressions.js'
import {
  codeBetween,
  isNoWord,
  pairedInline,
  pairedTags,
  unfinished,
  wordless
} from './engine/tags.js'

const shortcode = String.raw`\{\{[<%]-?\s*\/?\s*(?<name>[\w./-]*)(?<arguments>(?:[^{}]|\{[^{}]{0,200}\}){0,2000}?)[>%]\}\}`
const closing = /\{\{(?:[<%]|&[#\w]{2,5};)\s*\/\s*([\w./-]+)/g

/** Shortcodes that show their first argument. */
const showsArgument = /^(?:kbd|abbr|mark|code|term|glossary\w*|gloss)$/

/** The shortcodes and comments of Hugo, and of Quarto, which borrows them. */
export const hugo: Dialect = {
  stage: 'shortcode',
  signs: String.raw`\{\{(?:[<%]|-? ?/)`,
  // With a call in it, such a comment is Zola's escape.
  comments: [
    {opens: /\{\{-? ?\/\*(?!\s*\w+\([^{}]*\)\s*\*\/)/g, closes: /\*\/ ?-?\}\}/g}
  ],
  rewrites: [
    codeBetween(String.raw`\{\{[<%]`, String.raw`\/\s*`, String.raw`[>%]\}\}`),
    {
      pattern:
        /\{\{[<%]\s*(?:figure|img|image)\s([^{}]{0,1000}?\bsrc="([^"]+)"[^{}]{0,1000}?)\/?[>%]\}\}/y,
      to([, all, source]) {
        const [alt = '', caption] = ['alt', '(?:caption|title)'].map(
          (name) => new RegExp(`\\b${name}="([^"]*)"`).exec(all!)?.[1]
        )
        return `<figure><img src="${source}" alt="${alt}">${caption ? `<figcaption>${caption}</figcaption>` : ''}</figure>`
      }
    }
  ],
  lines: [
    {
      pattern: line(String.raw`\{\{[<%][^{}\n\r]{0,1000}[>%]\}\}`),
      when: isNoWord
    }
  ],
  regions: [
    pairedTags(/^\{\{[<%]-?\s*([a-z][\w./-]*)/i, closing, (text) =>
      /^\{\{.\s*blocks\/|^[^}]*\/[>%]\}\}/.test(text)
    ),
    unfinished(/^\{\{[<%]\s*\w/, /\}\}/)
  ],
  inline: [
    pairedInline(shortcode, closing),
    {pattern: form(shortcode), words: wordsOf, mayBeWidget: true}
  ]
}

function wordsOf(
  {groups}: RegExpExecArray,
  context: Context
): string | undefined {
  const {name = '', arguments: all = ''} = groups!
  const [, quoted, bare] = /^\s*(?:"([^"]*)"|([^\s="]+)(?!\S))/.exec(all) ?? []
  const first = quoted ?? bare
  if (wordless.test(name)) return ''

  if (first && /^(?:param|meta|var)$/.test(name)) {
    const path = first.split('.')
    return (
      context.field(path) ??
      context.field(['params', ...path]) ??
      context.variable(path) ??
      context.variable(['params', ...path])
    )
  }

  return (
    shownArgument(all) ??
    (showsArgument.test(name) ? first : context.variable([name]))
  )
}
