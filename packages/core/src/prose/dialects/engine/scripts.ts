import type {Block, Mark} from '../../blocks/block.js'
import {edit, type Edit} from '../../blocks/rich-text.js'

const plain = '0123456789+-−=()abcdefghijklmnoprstuvwxyz'
const raised = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ'
const lowered = '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎'

/** The endings of ordinals, as in `4th`, `1er` and `2o`, read the same on the line. */
const ordinalEnding = /^(?:[a-z]{2,}|[aeo])$/

/** Spell raised and lowered text so that it keeps its meaning: `10⁶`, and not `106`. */
export function spellScripts(block: Block): Block {
  const scripts = block.marks.filter(
    ({type}) => type === 'superscript' || type === 'subscript'
  )
  const edits: Edit[] = []

  for (const mark of scripts.sort((a, b) => a.start - b.start)) {
    const value = mark.syntax ? undefined : spell(block, mark)
    if (value !== undefined && mark.start >= (edits.at(-1)?.end ?? 0))
      edits.push({start: mark.start, end: mark.end, value})
  }

  return edit(block, edits)
}

function spell(
  {marks, text}: Block,
  {start, end, type}: Mark
): string | undefined {
  const inside = text.slice(start, end)
  const before = text[start - 1] ?? ' '
  if (type === 'subscript')
    return /\s/.test(before) ? undefined : convert(inside, lowered)

  const isReference =
    /^\[\w{1,4}\]$/.test(inside) ||
    (/^[\d*†‡]{1,3}$/.test(inside) &&
      marks.some(
        (mark) =>
          mark.type === 'link' && mark.start === start && mark.end === end
      ))
  if (isReference) return ''
  if (/\s/.test(before) || ordinalEnding.test(inside)) return
  return (
    convert(inside, raised) ??
    (/\d/.test(before) && /^[-−\w.]+$/.test(inside) ? `^${inside}` : undefined)
  )
}

function convert(text: string, signs: string): string | undefined {
  const converted = Array.from(
    text,
    (character) => signs[plain.indexOf(character)]
  )
  return text !== '' && converted.every(Boolean)
    ? converted.join('')
    : undefined
}
