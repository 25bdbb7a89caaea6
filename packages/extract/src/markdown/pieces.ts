import {checkDepth} from '@unified-topic/core'

/** A part of a document that is parsed by itself. */
export interface Piece {
  end: number
  /** The signs of markup in it, which is what the parser's time depends on. */
  cost: number
  /** Whether it was cut for its size, and not at the end of a block. */
  cut: boolean
}

/** The parser is quadratic on some runs of markup, so it never sees more than this. */
const maxCost = 1000

const denseCost = 20

/** Plain text costs as much as one sign for each so many characters. */
const charactersPerSign = 32

/** A line that is not indented, after a blank one, begins a block of the root. */
const blockStart = /(?:\r\n|\r(?!\n)|\n)[ \t]*(?:\r\n?|\n)(?=\S)/g

const listItem = /(?:[-*+]|\d{1,9}[.)])[ \t]/y

/** Places to cut an overlong block, the best first. */
const cuts = [
  /[\r\n](?=(?:[-*+]|\d{1,9}[.)]) |<\w|\|)/g,
  /[.!?][\r\n]+/g,
  /(?<=\p{Ll}{4}| (?!etc)\p{Ll}{3})[.!?] (?=\p{Lu})|。/gu,
  /[\r\n]/g,
  /(?<=\)|<\/\w{1,9}>) ?(?=[[<!])/g,
  /\s/g
]

/** Find the end of the next piece, which is at least `least` characters long if it can be. */
export function nextPiece(source: string, start: number, least: number): Piece {
  const window = source.slice(start, start + maxCost * charactersPerSign)
  let size = window.length
  blockStart.lastIndex = least

  while (blockStart.test(window)) {
    // The numbers of a list depend on its first item, so it stays whole.
    listItem.lastIndex = blockStart.lastIndex
    if (/^\d/.test(window) && listItem.test(window)) continue
    size = blockStart.lastIndex
    break
  }

  const affordable = affordableSize(window, size)
  const cut =
    affordable.size < size ||
    (size === window.length && start + size < source.length)
  if (cut) size = cutSize(source, start, affordable.size)

  checkContainers(source.slice(start, start + size))
  // No real text is half signs, and the parser is slow on what is.
  const isDense = affordable.cost > Math.max(100, 0.4 * size)

  return {
    end: start + size,
    cost:
      affordable.cost * (isDense ? denseCost : 1) + size / charactersPerSign,
    cut
  }
}

function affordableSize(
  text: string,
  size: number
): {size: number; cost: number} {
  const sign = /[*_[\]<>`&\\\r\n]|[-+.)] /g
  let cost = 0

  while (sign.test(text) && sign.lastIndex <= size) {
    if (++cost > maxCost) return {size: sign.lastIndex - 1, cost}
  }

  return {size, cost}
}

function cutSize(source: string, start: number, limit: number): number {
  const text = source.slice(start, start + limit)

  for (const pattern of cuts) {
    const match = [...text.matchAll(pattern)].at(-1)
    if (match && match.index > limit / 4) return match.index + match[0].length
  }

  // A picture in a data URL is long, holds no markup, and must stay whole.
  const data = /[A-Za-z\d+/=]*[^\r\n]{0,200}/y
  data.lastIndex = start + limit
  if (/^[A-Za-z\d+/]{200}/.test(text.slice(-200)) && data.test(source))
    return data.lastIndex - start
  return /[\uD800-\uDBFF]$/.test(text) ? limit - 1 : limit
}

/** Quotes and lists that open on one line nest as deep as it is long. */
function checkContainers(text: string): void {
  for (const [prefix] of text.matchAll(
    /^(?:[ \t]*(?:>|[-*+] |\d{1,9}[.)] )){100,}/gm
  )) {
    checkDepth(2 * prefix.match(/[-*+>.)]/g)!.length)
  }
}
