import {validInXml} from '../../index.js'
import type {Mark, RichText} from '../blocks/block.js'
import {slice} from '../blocks/rich-text.js'
import type {Settings} from '../options.js'

/** The options that say which syntax is written out. */
export type Kept = Pick<Settings, 'keepMd' | 'keepTags' | 'removeBackticks'>

/** Write text with the syntax that is to be kept; every mark that opens is closed. */
export function render(rich: RichText, kept: Kept): string {
  const marks = rich.marks.filter((mark) => isKept(mark, kept))
  const open: Mark[] = []
  let result = ''
  let copied = 0

  function copyTo(offset: number): void {
    if (offset <= copied) return
    const text = rich.text.slice(copied, offset)
    const inCodeSpan =
      open.at(-1)?.type === 'code' && open.at(-1)?.syntax?.kind === 'markdown'
    // Among real tags, text must not turn into one.
    result +=
      kept.keepTags && !(inCodeSpan && kept.keepMd)
        ? text.replaceAll(/<(?=[a-z/!?]|$)/gi, '&lt;')
        : text
    copied = offset
  }

  function closeUpTo(offset: number, next?: Mark): void {
    for (let mark; (mark = open.at(-1)) && mark.end <= offset; open.pop()) {
      if (next && holds(mark, next)) break
      copyTo(mark.end)
      result += mark.syntax!.close
    }
  }

  for (const mark of marks.sort((a, b) => a.start - b.start)) {
    closeUpTo(mark.start, mark)
    copyTo(mark.start)

    if (mark.written) {
      result += mark.written
      copied = mark.end
    } else {
      result += mark.syntax!.open
      open.push(mark)
    }
  }

  closeUpTo(Infinity)
  copyTo(rich.text.length)
  return validInXml(result)
}

/** Write text within `maxChars`, syntax and ellipsis included. */
export function renderWithin(
  rich: RichText,
  settings: Kept & Pick<Settings, 'ellipsis' | 'maxChars'>
): {text: string; end: number} {
  const {maxChars} = settings
  const whole = rich.text.length <= maxChars && render(rich, settings)
  if (whole !== false && whole.length <= maxChars) {
    return {text: whole, end: rich.text.length}
  }

  // An ellipsis that leaves no room for text is left out.
  const ellipsis =
    settings.ellipsis !== undefined && settings.ellipsis.length < maxChars
      ? settings.ellipsis.toWellFormed()
      : undefined
  const room = maxChars - (ellipsis?.length ?? 0)
  const renderTo = (end: number) => render(slice(rich, 0, end), settings)
  let low = 0
  let high = Math.min(room, rich.text.length)

  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (renderTo(middle).length <= room) low = middle
    else high = middle - 1
  }

  const end = cutBefore(rich.text, low, ellipsis !== undefined)
  return {
    text: end === 0 ? '' : renderTo(end).trimEnd() + (ellipsis ?? ''),
    end
  }
}

/** Find the last place at or before `limit` that is between graphemes, or words. */
function cutBefore(text: string, limit: number, atWord: boolean): number {
  const sample = text.slice(0, limit + 64)
  const startOf = (granularity: 'grapheme' | 'word') =>
    new Intl.Segmenter(undefined, {granularity})
      .segment(sample)
      .containing(limit)?.index ?? limit
  let end = (atWord && startOf('word')) || startOf('grapheme')
  const dangling = atWord ? /[\s,;:([“‘–—、，-]/ : /\s/
  while (end > 0 && dangling.test(text[end - 1]!)) end--
  return end
}

/** Tell whether a mark's syntax is written out. */
export function isKept(
  {type, syntax, written}: Mark,
  kept: Partial<Kept>
): boolean | undefined {
  if (written) return kept.keepMd || (kept.keepTags && written.startsWith('&'))
  if (!syntax) return false
  if (syntax.kind === 'html') return kept.keepTags
  return kept.keepMd || (type === 'code' && !kept.removeBackticks)
}

/** Tell whether a mark holds another in the source, as a link with no text does its picture. */
function holds({origin}: Mark, inner: Mark): boolean {
  return Boolean(origin && inner.origin && inner.origin.end < origin.end)
}
