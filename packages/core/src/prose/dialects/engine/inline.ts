import {rangeOf, type Range} from '../../../index.js'
import type {Block, Mark} from '../../blocks/block.js'
import {edit, literalIn, type Edit} from '../../blocks/rich-text.js'
import type {Context, Dialect, InlineForm} from './dialect.js'

/** How much of the text around a tag tells whether it is a word. */
const reach = 200

const backticks = {kind: 'markdown', open: '`', close: '`'} as const
const otherTags = /\{[{%][^{}]*[%}]\}|<[^<>]*>/g
const sentenceEnd = /(?:^|[.!?。！？]["”’)]?)\s*$/

/** Remove the inline syntax of some dialects. */
export function stripInline(
  block: Block,
  active: Dialect[],
  context: Context
): Block {
  let result = block

  for (const {inline = []} of active) {
    for (const form of inline) {
      if (!form.markdown || !context.settings.keepMd)
        result = apply(form, result, context)
    }
  }

  return result
}

function apply(form: InlineForm, block: Block, context: Context): Block {
  const {text} = block
  // Most patterns match nothing, and this test allocates nothing.
  if (text.search(form.pattern) === -1) return block

  if (form.code) return applyToCode(form, block, context)

  const isLiteral = literalIn(block)
  const edits: Edit[] = []
  const marks: Mark[] = [...block.marks]

  for (const match of text.matchAll(form.pattern)) {
    if (!form.inCode && isLiteral(match.index)) continue
    if (form.when?.(match, context, block) === false) continue

    const range = rangeOf(match)
    const kept = match.indices?.groups?.text
    const words = form.words?.(match, context)

    if (words) {
      edits.push({...range, value: words})
      marks.push({type: form.mark ?? 'verbatim', ...range})
    } else if (
      form.words &&
      words === undefined &&
      !standsApart(text, range, form)
    ) {
      // In a rendered page, braces are the author's words.
      marks.push({
        type: context.syntax === 'html' ? 'verbatim' : 'hole',
        ...range
      })
    } else {
      const [start, end] = kept ?? [range.start, range.start]
      const [before = '', after = ''] =
        form.wrap?.(text.slice(start, end)) ?? []
      const gap = !kept && leavesGap(text, range) ? 1 : 0
      edits.push(
        {start: range.start - gap, end: start, value: before},
        {start: end, end: range.end, value: after}
      )
      if (form.mark)
        marks.push({
          type: form.mark,
          start,
          end,
          syntax:
            form.markdown && form.mark === 'code' ? {...backticks} : undefined
        })
    }
  }

  return edit({...block, marks}, edits)
}

function applyToCode(form: InlineForm, block: Block, context: Context): Block {
  const spans = new Map(
    block.marks
      .filter(({type}) => type === 'code')
      .map((mark) => [mark.start, mark])
  )
  const marks = new Set(block.marks)
  const edits: Edit[] = []

  for (const match of block.text.matchAll(form.pattern)) {
    const {start, end} = rangeOf(match)
    const span = spans.get(match[0].endsWith(' ') ? start : end)
    if (
      !span ||
      start < (edits.at(-1)?.end ?? 0) ||
      form.when?.(match, context, block) === false
    )
      continue

    const {words, mark = 'verbatim'} = form.code!(
      block.text.slice(end, span.end),
      match,
      context
    )
    marks.add({type: mark, start, end: span.end})
    if (words === undefined) continue
    marks.delete(span)
    edits.push({
      start: words === '' && block.text[start - 1] === ' ' ? start - 1 : start,
      end: span.end,
      value: words
    })
  }

  return edit({...block, marks: [...marks]}, edits)
}

/** Tell whether a tag is outside every sentence, so that none has a gap without it. */
function standsApart(
  text: string,
  {start, end}: Range,
  {mayBeWidget}: InlineForm
): boolean {
  const before = text
    .slice(Math.max(0, start - reach), start)
    .replaceAll(otherTags, '')
  const after = text.slice(end, end + reach).replaceAll(otherTags, '')
  if (!sentenceEnd.test(before)) return false
  return (
    /^\s*$|^[ \t]*[\r\n]\s*\p{Lu}/u.test(after) ||
    (Boolean(mayBeWidget) && /^\s*\p{Lu}(?!\p{Lu})/u.test(after))
  )
}

/** Tell whether a removal would leave a space before punctuation. */
function leavesGap(text: string, {start, end}: Range): boolean {
  return text[start - 1] === ' ' && /[,;)]/.test(text[end] ?? '')
}
