/** Comments, scripts and examples are matched too, since a `<meta>` inside them says nothing. */
const inert = [
  '<!--[^]*?(?:-->|$)',
  String.raw`<(script|noscript|style|template|textarea|pre|code|xmp)\b[^]*?(?:</\1|$)`
].join('|')

const metaTag = new RegExp(
  String.raw`${inert}|<meta\s(?:[^<>"']|"[^"]*"|'[^']*'){0,5000}>`,
  'gi'
)
const attribute = /([\w-]+)\s*=\s*\{?(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g
const markdownCode = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|`[^`\n]+`/gm
const headElement = /^<head>[^]{0,10000}?<\/head>/gim

const references: Record<string, string> = {
  amp: '&',
  apos: "'",
  gt: '>',
  lt: '<',
  quot: '"'
}

/** Find each `<meta>` in some HTML. */
export function metaTagMatches(html: string): RegExpExecArray[] {
  return [...html.matchAll(metaTag)].filter(([tag]) => /^<meta/i.test(tag))
}

/** List the name and content of each `<meta>` in some HTML, wherever it stands. */
export function metaTagsIn(html: string): Array<[string, string]> {
  return metaTagMatches(html).map(([tag]) => {
    const values = new Map(
      Array.from(tag.matchAll(attribute), ([, name, ...value]) => [
        name!.toLowerCase(),
        value.join('')
      ])
    )
    return [
      (values.get('name') ?? values.get('http-equiv') ?? '').toLowerCase(),
      values.get('content') ?? ''
    ]
  })
}

/** List those of a `<head>` that a Markdown page has in its text, as Docusaurus allows. */
export function metaTagsInMarkdown(source: string): Array<[string, string]> {
  if (!/^<head>/im.test(source)) return []
  const heads = source.replaceAll(markdownCode, '').match(headElement) ?? []
  return metaTagsIn(heads.join('')).map(([name, content]) => [
    name,
    content.replaceAll(
      /&(?:#(\d{1,6})|(\w+));/g,
      (all, code?: string, word?: string) =>
        code ? String.fromCodePoint(Number(code)) : (references[word!] ?? all)
    )
  ])
}

/** Get the description in such a `<head>`. */
export function descriptionInMarkdown(source: string): string | undefined {
  return metaTagsInMarkdown(source).find(
    ([name, content]) => name === 'description' && content.trim()
  )?.[1]
}
