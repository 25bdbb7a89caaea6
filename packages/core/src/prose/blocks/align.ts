import type {Range} from '../../index.js'

const characterReference = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/iy

/** How far past indentation and quote markers a character is looked for. */
const reach = 200

/**
 * Match each character of a node's value with its spelling in the source.
 *
 * They differ by escapes, character references and the prefixes of lines.
 * Where a plugin has changed the value, the match is only near.
 */
export function align(
  value: string,
  written: string
): (index: number) => Range {
  if (value === written) return (index) => ({start: index, end: index + 1})

  const starts = new Uint32Array(value.length)
  const ends = new Uint32Array(value.length)
  let at = 0

  for (let index = 0; index < value.length; index++) {
    const character = value[index]!
    let skipped = 0

    while (
      skipped++ < reach &&
      written[at] !== character &&
      /[\s>`]/.test(written[at] ?? '')
    ) {
      at++
    }

    starts[index] = at
    const size = spellingSize(value, index, written, at)
    at = Math.min(written.length, at + size)
    ends[index] = at

    // One reference can stand for both halves of a surrogate pair.
    if (size > 2 && value.codePointAt(index)! > 0xffff) {
      starts[++index] = at
      ends[index] = at
    }
  }

  return (index) => ({start: starts[index] ?? at, end: ends[index] ?? at})
}

function spellingSize(
  value: string,
  index: number,
  written: string,
  at: number
): number {
  if (written[at] === '\\' && written[at + 1] === value[index]) {
    return /[!-/:-@[-`{-~]/.test(value[index]!) ? 2 : 1
  }

  if (written[at] !== '&') return 1
  characterReference.lastIndex = at
  const reference = characterReference.exec(written)?.[0]
  return reference && !value.startsWith(reference, index) ? reference.length : 1
}
