import {form, type Dialect} from './engine/dialect.js'

const quoted = String.raw`"[^"]*"|'[^']*'`
const macro = (name: string) =>
  String.raw`\{\{\s*(?<name>${name})\s*(?:\((?<arguments>(?:${quoted}|[^()"']){0,300})\))?\s*\}\}`

/** Badges, banners, sidebars and embedded examples. */
const widgets = String.raw`\w*(?:_inline|_header|inline|sidebar|(?:api|css|js|svg|html)ref)|embed\w+|seecompattable|availableinworkers|interactiveexample|previous\w*next\w*`

/** Macros that link to a page, and show their second argument or else their first. */
const links = String.raw`\w*xref|glossary|\w+element|http\w+|svgattr|csp|webextapiref`

/** The macros of MDN, as in `{{domxref("Node")}}`. */
export const mdn: Dialect = {
  stage: 'shortcode',
  signs: String.raw`\{\{`,
  inline: [
    {
      pattern: new RegExp(macro(links), 'dgi'),
      words: ({groups}) => shownOf(groups!.name!, groups!.arguments),
      when: (_, {syntax}) => syntax !== 'html'
    },
    {
      pattern: new RegExp(macro(widgets), 'dgi'),
      when: ([match]) => !match.startsWith('{{ ') || /[A-Z(]/.test(match)
    },
    {
      pattern: form(macro('(?:RFC|rfc)')),
      words: ({groups}) =>
        /\d+/.exec(groups!.arguments ?? '')?.[0].replace(/^/, 'RFC ')
    }
  ]
}

function shownOf(name: string, all = ''): string | undefined {
  const [target, shown] = Array.from(
    all.matchAll(new RegExp(quoted, 'g')),
    ([each]) => each.slice(1, -1)
  )
  if (shown) return shown.replaceAll(/<\/?code>/g, '')
  return target && /element$/i.test(name) ? `<${target}>` : target
}
