import {
  blockOpener,
  lineMarkerPattern,
  type Format
} from '@unified-topic/core/prose'

/** Enough of a text to tell its format by. */
const head = 4096

const pageStart =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--(?:(?!-->)[^])*-->\s*)*<(?:!doctype\s+html|html|head|body)[\s>]/i

/** A line that is Markdown, or prose that stands outside any tag. */
const markdownLine =
  /^(?:#{1,6} |```|~~~|\[[^\]]+\]: )|[\r\n][ \t]*\r?\n[^\s<]/m

const inlineMarkdown =
  /(?<![\w*\\])(\*\*?|__?|`)[\p{L}\d][^*_`<>]{0,200}(?<!\s)\1(?![\w*])|\]\(\S+\)|^#{1,6} \S/mu

/** Tell whether a short run of HTML has Markdown in its text, as hand-written snippets do. */
export function mixesTagsAndMarkdown(html: string): boolean {
  return (
    html.length < head &&
    !/<(?:!--|code|pre|script|style|textarea)/i.test(html) &&
    /[*_`\]#]/.test(html) &&
    inlineMarkdown.test(html.replaceAll(/<[^<>]*>/g, ' '))
  )
}

/** Tell the format of a text; Markdown stands for any mix of it with tags and plain text. */
export function detectFormat(
  text: string,
  signifiers: readonly string[]
): Extract<Format, 'comment' | 'html' | 'markdown' | 'text'> {
  const start = text.slice(0, head)
  if (pageStart.test(start)) return 'html'
  if (startsWithComment(start, signifiers)) return 'comment'

  // The stars of a comment that is kept are no list.
  if (startsWithComment(start, ['/*']) && !start.startsWith('#')) return 'text'

  const onlyTags = /^\s*<[a-z!]/i.test(start) && text.trimEnd().endsWith('>')
  // Capitalized tags are components of MDX.
  if (!onlyTags || /<[A-Z][a-z]/.test(start)) return 'markdown'
  return markdownLine.test(text) || mixesTagsAndMarkdown(text)
    ? 'markdown'
    : 'html'
}

function startsWithComment(
  text: string,
  signifiers: readonly string[]
): boolean {
  const [first = ''] = /\S/.exec(text) ?? []
  if (
    signifiers.length === 0 ||
    !(
      text.startsWith('#!') ||
      text.startsWith('<?') ||
      signifiers.some((each) => each.startsWith(first))
    )
  )
    return false
  // Python-Markdown opens an admonition with three slashes.
  if (
    /^\s*\/\/\/ (?:note|tip|info|warning|danger|details|admonition)\s*[|\r\n]/.test(
      text
    )
  )
    return false

  const block = signifiers.includes('/*') ? `|${blockOpener}` : ''
  return new RegExp(
    `^#! ?/|^<\\?php|^\\s*(?:${lineMarkerPattern(signifiers)}${block})`
  ).test(text)
}
