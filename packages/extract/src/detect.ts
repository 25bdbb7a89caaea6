import {blockOpener, lineMarkerPattern, type Format} from '@unified-topic/prose'

/** Enough of a text to tell its format by. */
const head = 4096

const pageStart = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--(?:(?!-->)[^])*-->\s*)*<(?:!doctype\s+html|html|head|body)[\s>]/i

/** A line that is Markdown, or prose that stands outside any tag. */
const markdownLine = /^(?:#{1,6} |```|~~~|\[[^\]]+\]: )|[\r\n][ \t]*\r?\n[^\s<]/m

/** Tell the format of a text; Markdown stands for any mix of it with tags and plain text. */
export function detectFormat(
  text: string,
  signifiers: readonly string[]
): Extract<Format, 'comment' | 'html' | 'markdown'> {
  const start = text.slice(0, head)
  if (pageStart.test(start)) return 'html'
  if (startsWithComment(start, signifiers)) return 'comment'

  const onlyTags = /^\s*<[a-z!]/i.test(start) && text.trimEnd().endsWith('>')
  // Capitalized tags are components of MDX.
  return onlyTags && !markdownLine.test(text) && !/<[A-Z][a-z]/.test(start) ? 'html' : 'markdown'
}

function startsWithComment(text: string, signifiers: readonly string[]): boolean {
  if (signifiers.length === 0) return false
  // Python-Markdown opens an admonition with three slashes.
  if (/^\s*\/\/\/ (?:note|tip|info|warning|danger|details|admonition)\s*[|\r\n]/.test(text)) return false

  const block = signifiers.includes('/*') ? `|${blockOpener}` : ''
  return new RegExp(`^#!/|^\\s*(?:${lineMarkerPattern(signifiers)}${block})`).test(text)
}
