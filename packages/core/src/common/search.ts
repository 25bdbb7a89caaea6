/** A half-open range of UTF-16 offsets. */
export interface Range {
  start: number
  end: number
}

/** Get the range of a match. */
export function rangeOf(match: RegExpExecArray): Range {
  return {start: match.index, end: match.index + match[0].length}
}

/** Run a sticky or global pattern from an offset. */
export function matchAt(
  pattern: RegExp,
  text: string,
  start: number
): RegExpExecArray | null {
  pattern.lastIndex = start
  return pattern.exec(text)
}

/** Count the leading items of a sorted list that pass a test, by bisection. */
export function countWhile<Item>(
  items: ArrayLike<Item>,
  test: (item: Item, index: number) => boolean
): number {
  let low = 0
  let high = items.length

  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(items[middle]!, middle)) low = middle + 1
    else high = middle
  }

  return low
}
