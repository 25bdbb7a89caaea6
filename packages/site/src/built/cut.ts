import {lettersOf} from '@unified-topic/core'
import type {Cut} from '../page.js'

/** A text is looked for in pieces of this many letters, since themes leave out code and pictures. */
const pieceSize = 12
const leastShare = 0.75

/** An author's phrase with no stop is shorter than this. */
const longestPhrase = 135

const ellipsis = /\s*(?:\[?(?:…|\.{3})\]?|&hellip;)\s*$/
const stop = /[.!?。！？][)"'”’」]*$/

/** Tell how a description was cut from a page, given the texts of its blocks, if it was. */
export function cutOf(description: string, blocks: string[]): Cut | undefined {
  const bare = description.replace(ellipsis, '')
  const own = lettersOf(bare.replaceAll(/&#?\w+;/g, ''))
  if (own.length < 2 * pieceSize) return

  const letters = blocks.map(lettersOf)
  const page = letters.join('')
  const pieces = own.match(new RegExp(`.{${pieceSize}}`, 'gu')) ?? []
  if (
    pieces.filter((piece) => page.includes(piece)).length <
    leastShare * pieces.length
  )
    return
  // A theme may show its author's description above the text.
  if (letters.includes(own)) return {ending: 'whole', isPlain: false}

  const [first, last] = [own.slice(0, pieceSize), own.slice(-pieceSize)]
  const isInOne = letters.some(
    (each) => each.includes(first) && each.includes(last)
  )
  const trailsOff = bare !== description
  const ending = stop.test(bare) && !trailsOff ? 'whole' : 'open'
  return {
    ending,
    isPlain:
      trailsOff ||
      (!isInOne &&
        page.includes(own.slice(0, 3 * pieceSize)) &&
        ending === 'open') ||
      (ending === 'open' && bare.length > longestPhrase)
  }
}
