import type {Block} from './block.js'
import {literalIn, replace} from './rich-text.js'

/** Get the source of a pattern for one line marker, doubled or not, as `//` and `///`. */
export function lineMarkerPattern(signifiers: readonly string[]): string {
  const markers = signifiers
    .filter((signifier) => signifier !== '/*')
    .sort((a, b) => b.length - a.length)
    .map((signifier) =>
      signifier === '//'
        ? // `//example.com/a` is a URL.
          String.raw`\/\/(?![\w-]+(?:\.[\w-]+)+\/)\/*!?`
        : signifier.replaceAll(/[\\^$.*+?()[\]{}|/]/g, '\\$&') + '+'
    )

  return markers.length > 0 ? `(?:${markers.join('|')})` : '(?!)'
}

/** The source of a pattern for the opener of a block comment; `/*.js` is a glob. */
export const blockOpener = String.raw`\/\*(?![./]|\*\/)[*!]*`

/** Make a global pattern for the comment markers in parsed text. */
export function commentMarkerPattern(signifiers: readonly string[]): RegExp {
  const line = String.raw`^[ \t]*${lineMarkerPattern(signifiers)} ?`
  const block = String.raw`|^[ \t]*${blockOpener} ?|(?<!\S)\*+\/(?=[ \t]*$)`
  return new RegExp(line + (signifiers.includes('/*') ? block : ''), 'gm')
}

/** Make a function that removes comment markers from each block in turn. */
export function commentMarkerRemover(
  signifiers: readonly string[]
): (block: Block) => Block {
  const hash = signifiers.includes('#')
  let pattern: RegExp | undefined
  let inComment = false

  return (block) => {
    // Markdown has taken a `#` for a heading, and a `*` gutter for a list.
    const misread = block.role === 'heading' ? hash : inComment
    let result: Block = misread ? {...block, role: 'paragraph'} : block
    const signs = [...signifiers, '*/']
    if (!signs.some((sign) => block.text.includes(sign))) return result

    const isLiteral = literalIn(block)
    pattern ??= commentMarkerPattern(signifiers)
    result = replace(result, pattern, ({0: marker, index}) => {
      if (isLiteral(index)) return marker
      if (marker.includes('/*')) inComment = true
      else if (marker.endsWith('*/')) inComment = false
      else if (inComment) return marker
      return ''
    })

    return result
  }
}
