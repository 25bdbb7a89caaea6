import {countWhile, rangeOf, type Range} from '../../index.js'
import type {Mark, RichText} from './block.js'

/** A replacement of a range of text. */
export interface Edit extends Range {
  value: string
}

/** Make text that has no marks and came from no source. */
export function plainText(text: string): RichText {
  return {text, marks: [], locate: () => undefined}
}

/** Replace ordered, disjoint ranges, keeping marks and origins in step. */
export function edit<Text extends RichText>(rich: Text, edits: Edit[]): Text {
  if (edits.length === 0) return rich

  const starts: number[] = []
  let text = ''
  let copied = 0

  for (const {start, end, value} of edits) {
    text += rich.text.slice(copied, start)
    starts.push(text.length)
    text += value
    copied = end
  }

  function forward(offset: number): number {
    const index = countWhile(edits, (each) => each.start < offset) - 1
    const last = edits[index]
    if (!last) return offset
    return starts[index]! + last.value.length + Math.max(0, offset - last.end)
  }

  function backward(offset: number): number {
    const index = countWhile(starts, (start) => start <= offset) - 1
    const last = edits[index]
    if (!last) return offset
    const past = offset - starts[index]! - last.value.length
    return past < 0 ? last.start : last.end + past
  }

  return {
    ...rich,
    text: text + rich.text.slice(copied),
    marks: moveMarks(rich.marks, forward),
    locate: (index) => rich.locate(backward(index))
  }
}

/** Replace every match of a global pattern. */
export function replace<Text extends RichText>(
  rich: Text,
  pattern: RegExp,
  to: (match: RegExpExecArray) => string
): Text {
  const edits: Edit[] = []

  for (const match of rich.text.matchAll(pattern)) {
    const value = to(match)
    if (value !== match[0]) edits.push({...rangeOf(match), value})
  }

  return edit(rich, edits)
}

/** Take a range of text, with its marks cut to fit. */
export function slice<Text extends RichText>(
  rich: Text,
  start: number,
  end = rich.text.length
): Text {
  if (start === 0 && end === rich.text.length) return rich

  return {
    ...rich,
    text: rich.text.slice(start, end),
    marks: moveMarks(
      rich.marks.filter((mark) => mark.end >= start && mark.start <= end),
      (offset) => Math.min(Math.max(offset, start), end) - start
    ),
    locate: (index) => rich.locate(start + index)
  }
}

/** Drop the white space at both ends. */
export function trim<Text extends RichText>(rich: Text): Text {
  const end = rich.text.trimEnd().length
  const start = Math.min(end, rich.text.length - rich.text.trimStart().length)
  if (start === 0 && end === rich.text.length) return rich

  // An edit, unlike a slice, keeps the pictures that stand in the white space.
  return edit(rich, [
    {start: 0, end: start, value: ''},
    {start: end, end: rich.text.length, value: ''}
  ])
}

/** Join texts; an element that spans several of them stays one mark. */
export function concat(parts: RichText[]): RichText {
  const starts: number[] = []
  const marks = new Map<object, Mark>()
  let text = ''

  for (const part of parts) {
    const shift = text.length

    for (const mark of part.marks) {
      const key = mark.syntax ?? {}
      const start = marks.get(key)?.start ?? mark.start + shift
      marks.set(key, {...mark, start, end: mark.end + shift})
    }

    starts.push(shift)
    text += part.text
  }

  return {
    text,
    marks: [...marks.values()],
    locate(index) {
      const part = countWhile(starts, (start) => start <= index) - 1
      return parts[part]?.locate(index - starts[part]!)
    }
  }
}

/** Make a test of whether an offset lies in any of some ordered ranges. */
export function within(ranges: Range[]): (offset: number) => boolean {
  return (offset) => {
    const index = countWhile(ranges, (range) => range.start <= offset) - 1
    return index >= 0 && offset < ranges[index]!.end
  }
}

function moveMarks(marks: Mark[], move: (offset: number) => number): Mark[] {
  const moved: Mark[] = []

  for (const mark of marks) {
    const start = move(mark.start)
    const end = move(mark.end)
    if (start < end || mark.start === mark.end)
      moved.push({...mark, start, end})
  }

  return moved
}

const literalTypes = new Set<Mark['type']>(['code', 'hole', 'verbatim'])

/** Make a test of whether an offset is in code or escaped, and so means itself. */
export function literalIn({marks}: RichText): (offset: number) => boolean {
  return within(
    marks
      .filter(
        (mark) => literalTypes.has(mark.type) || mark.written?.startsWith('\\')
      )
      .sort((a, b) => a.start - b.start)
  )
}
