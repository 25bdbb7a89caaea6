import type {ElementContent} from 'hast'
import {rawTextIn} from '../../built/elements.js'
import {escapeSigns} from '../markdown.js'
import {codeSpan} from './inline.js'

/** No formula is longer, and a bound keeps a stray delimiter from being searched to the end. */
const body = '[^]{1,8000}?'

/** TeX that a script renders in the browser. Single dollars follow Pandoc's rule, so that prices are none. */
const formula = new RegExp(
  [
    String.raw`\$\$${body}\$\$`,
    String.raw`\\\[${body}\\\]`,
    String.raw`\\\(${body}\\\)`,
    String.raw`\\begin\{([a-zA-Z*]+)\}${body}\\end\{\1\}`,
    String.raw`\$(?!\s)[^$]{1,1000}(?<!\s)\$(?!\d)`,
    String.raw`\$(?=[^$]{0,200}[\\_^])[^$]{1,1000}\$(?!\d)`
  ].join('|'),
  'g'
)

/** Only a theme's own font has a picture for these. */
const iconGlyph = /[\uE000-\uF8FF]/g

const delimiter = /\$|\\[[(]|\\begin/

/** What a renderer with no maths would make a tag or a link of. */
const markup =
  /<[a-z][\w-]*(?:\s[^<>]*=[^<>]*|\s*\/?)>|<[/!?][a-z-]|\]\([^\s()]*[:/]/i

/** Write the text of a page, with any TeX in it as it is. */
export function text(value: string): string {
  if (!delimiter.test(value)) return prose(value)
  let result = ''
  let end = 0

  for (const {0: match, index} of value.matchAll(formula)) {
    result += prose(value.slice(end, index)) + tex(match)
    end = index + match.length
  }

  return result + prose(value.slice(end))
}

/** Write a formula that has its delimiters. */
export function tex(source: string): string {
  const lines = withoutControls(source)
    .split(/[\n\r]/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n')
  return markup.test(lines) ? codeSpan(lines) : lines
}

/** Tell whether a text begins as a formula does. */
export function hasDelimiter(value: string): boolean {
  return value.trimStart().search(delimiter) === 0
}

/** A generator that knew no TeX has put line breaks and emphasis into some formulas: make each one text again. */
export function withWholeTex(nodes: ElementContent[]): ElementContent[] {
  if (
    nodes.length < 2 ||
    !nodes.some((node) => node.type === 'text' && delimiter.test(node.value))
  )
    return nodes
  const texts = nodes.map((node) =>
    node.type !== 'element' || /^(?:br|em|strong|del)$/.test(node.tagName)
      ? rawTextIn(node)
      : '\0'
  )
  const formulas = [...texts.join('').matchAll(formula)].filter(
    ([match]) => /^[^\0]*$/.test(match) && /[\\^{=]/.test(match)
  )
  const result: ElementContent[] = []
  let [offset, next] = [0, 0]

  for (const [index, node] of nodes.entries()) {
    while (
      formulas[next] &&
      formulas[next]!.index + formulas[next]![0].length <= offset
    )
      next++
    const last = result.at(-1)
    if (
      last?.type === 'text' &&
      formulas[next] &&
      formulas[next]!.index < offset
    )
      result[result.length - 1] = {
        type: 'text',
        value: last.value + texts[index]
      }
    else result.push(node)
    offset += texts[index]!.length
  }

  return result
}

/** Take out what no reader sees, and a terminal might obey. */
export function withoutControls(value: string): string {
  return value.replaceAll(/\u200B|[^\P{Cc}\t\n\r]/gu, '')
}

function prose(value: string): string {
  return escapeSigns(
    withoutControls(value).replaceAll(iconGlyph, '').replaceAll(/\s+/g, ' ')
  )
}
