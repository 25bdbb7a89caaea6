import {findFrontMatter} from '@unified-topic/core/page'

/** A part of a page has none of these. */
const frame = /<(?:!doctype html|html|head|title|body|meta)[\s>]/i

/** The first element of an XML document, and the roots of feeds and sitemaps. */
const xmlRoot = /^\s*<\?xml(?:[^<]|<[?!])*<([\w:-]+)/
const feed = /^\s*<(?:feed|rdf:RDF|rss|sitemapindex|svg|urlset)[\s>]/

const tokenName =
  /(?:^|\/)(?:google[\da-f]{16}|naver[\da-f]{20,}|pinterest-[\da-f]{5}|(?:baidu_verify|yandex)_[\w-]+|verifyforzoho)\.html$/

/** All that such a file shows is a long code, perhaps after a few words. */
const token = /^[\w\s:=-]{0,40}\b(?=[a-z]*\d)[\da-z]{12,}(?:\.html)?$/i

/** Where a finished page may show template tags as examples, or keep them for the browser. */
const examples =
  /<!--[^]*?(?:-->|$)|<(script|style|template|textarea|pre|code)\b[^]*?(?:<\/\1|$)|<meta\s(?:"[^"]*"|[^<>"])*>/gi

const tag = String.raw`(?:\{\{|\{%|<%|<\?php)`
const statement = String.raw`(?:block|content|define|embed|endblock|extends|include|partial|template|yield)\b`

/** A tag in the head, a title that is one, or a line that brings in another template. */
const templateSigns = [
  new RegExp(String.raw`^(?:(?!<body|<title)[^])*?${tag}`, 'i'),
  new RegExp(String.raw`</title>(?:(?!<body)[^])*?${tag}[^]*</head>`, 'i'),
  /<(title|h1)\b[^<>]*>\s*[${]\{[^<]*\}\s*<\/\1>/i,
  new RegExp(
    String.raw`(?:^|<(?:body|div|main)\b[^<>]*>)[ \t]*${tag}[-={>\s]*\.?${statement}`,
    'im'
  )
]

/** Say what a file is if it is no finished web page, in words that follow a count. */
export function whyUnfinished(
  file: string,
  source: string
): string | undefined {
  if (feed.test(source) || (xmlRoot.exec(source)?.[1] ?? 'html') !== 'html')
    return 'in XML'
  if (findFrontMatter(source) || isTemplate(source)) return 'with template tags'
  if (tokenName.test(file) || isToken(source)) return 'for proving ownership'
  return frame.test(source) ? undefined : 'with only a part of a page'
}

function isTemplate(source: string): boolean {
  if (!/[${]\{|[<{]%|<\?php/.test(source)) return false
  const markup = source.replaceAll(examples, '')
  // No browser's script takes these, and a page about them has them escaped.
  if (/<%|<\?php/.test(markup)) return true
  const hasBody = /<body/i.test(markup)
  return templateSigns.slice(hasBody ? 0 : 1).some((sign) => sign.test(markup))
}

function isToken(source: string): boolean {
  return (
    source.length < 1000 && token.test(source.replaceAll(/<[^>]*>/g, '').trim())
  )
}
