import {rangeOf} from '@unified-topic/common'
import type {Block} from '../../blocks/block.js'
import {edit, literalIn, type Edit} from '../../blocks/rich-text.js'
import type {Context, Dialect, InlineForm} from './dialect.js'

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
  // Most patterns match nothing, and this test allocates nothing.
  if (block.text.search(form.pattern) === -1) return block

  const isLiteral = literalIn(block)
  const edits: Edit[] = []
  const marks = [...block.marks]

  for (const match of block.text.matchAll(form.pattern)) {
    if (!form.inCode && isLiteral(match.index)) continue
    if (form.when?.(match, context, block) === false) continue

    const {start, end} = rangeOf(match)
    const kept = match.indices?.groups?.text
    const [from, to] = kept ?? [start, start]
    const [before = '', after = ''] =
      form.wrap?.(block.text.slice(from, to)) ?? []
    const gap = !kept && leavesGap(block.text, start, end) ? 1 : 0
    edits.push(
      {start: start - gap, end: from, value: before},
      {start: to, end, value: after}
    )
    if (form.mark) marks.push({type: form.mark, start: from, end: to})
  }

  return edit({...block, marks}, edits)
}

/** Tell whether a removal would leave a space before punctuation. */
function leavesGap(text: string, start: number, end: number): boolean {
  return text[start - 1] === ' ' && /[,;)]/.test(text[end] ?? '')
}
