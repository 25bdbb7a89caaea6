import sniff from 'html-encoding-sniffer'
import {encodingNamed} from '../encodings.js'

const xmlDeclaration = /^<\?xml[^>]*encoding=["']([\w.-]+)/
const codingLine = /^(?:#.*\r?\n)?#.*?coding[:=] *([\w.-]+)/

/** Comments and examples are matched too, since a `<meta>` inside them declares nothing. */
const metaTag =
  /<!--[^]*?(?:-->|$)|<(script|style|textarea|pre|code|xmp)\b[^]*?(?:<\/\1|$)|<meta\s[^<>]*>/gi

/** Get the encoding that a file declares, as HTML, XML, Python and Ruby do. */
export function declaredEncoding(
  bytes: Buffer,
  format: string | undefined
): string | undefined {
  const text = bytes.toString('latin1')
  const isMarkdown = format === 'markdown' || format === 'mdx'
  const label = isMarkdown
    ? undefined
    : (xmlDeclaration.exec(text) ?? codingLine.exec(text))?.[1]
  if (label) return encodingNamed(label)
  if (format === 'html') return metaCharset(text)

  // Elsewhere a tag may be an example, unless the file opens with it.
  return metaCharset(
    /^\s*<(?:(?!\n\s*\n|```|~~~)[^]){0,20000}/.exec(text)?.[0] ?? ''
  )
}

/** The standard's prescan stops after 1,024 bytes, though browsers obey a later tag, so it gets each tag alone. */
function metaCharset(html: string): string | undefined {
  for (const [tag] of html.matchAll(metaTag)) {
    if (!/^<meta/i.test(tag)) continue
    const name = sniff(Buffer.from(tag, 'latin1'), {defaultEncoding: ''})
    if (name) return encodingNamed(name)
  }

  return undefined
}
