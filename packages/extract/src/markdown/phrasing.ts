import {matchAt} from '@unified-topic/core'
import type {PhrasingContent} from 'mdast'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {span} from '../span.js'
import type {Definitions} from './definitions.js'

/** Where inline syntax may begin; `a_b`, `a < b` and `a & b` hold none. */
const sign = /[*`[\]\\\0]|!\[|[<&](?! )|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g

const target = String.raw`\(((?:[^\s()<\\&\x60\0]|&(?![#\w]+;))*)\)|\[([^[\]\\&\x60<\r\n\0]{0,200})\]`
const plainImage = String.raw`!\[[^[\]\x60<\\]*\](?:\([^\s()[\]]*\)|\[[^[\]]*\])`

const bracketed = /\[([^[\]*_`<\\&\0]{1,200})\](?![([:])/y
const code = /`([^`\s\0](?:[^`\r\n\0]*[^`\s\0])?)`(?!`)/y
const tag = /<\/?[a-z]+>/y
const image = new RegExp(
  String.raw`!\[([^[\]*_\x60<\\&\r\n\0]{0,200})\](?:${target})`,
  'y'
)
const link = new RegExp(
  String.raw`\[(${plainImage}|[^[\]]{1,200})\](?:${target}|(?![([:]))`,
  'y'
)
const emphasis =
  /(?<=^|[\s(])(\*\*?|__?)([^\s*_](?:[^*_]*[^\s*_])?)\1(?=$|[\s.,:;)])/y

/**
 * Give the nodes that the parser would, for text whose syntax has only one reading.
 *
 * Most opening paragraphs are that simple, and starting the parser costs more
 * than all the rest of the search. At any doubt this gives up.
 */
export function simplePhrasing(
  text: string,
  offset: number,
  definitions: Definitions
): PhrasingContent[] | undefined {
  const nodes: PhrasingContent[] = []

  for (let start = 0; start < text.length;) {
    const end = nextSign(text, start, definitions)

    if (end > start) {
      const position = span(offset + start, offset + end)
      nodes.push({type: 'text', value: text.slice(start, end), position})
    }

    if (end === text.length) break
    const pattern =
      {'`': code, '<': tag, '!': image, '[': link}[text[end]!] ?? emphasis
    const match = matchAt(pattern, text, end)
    const node = match && nodeOf(match, offset + end, definitions)
    if (!node) return

    start = end + match[0].length
    node.position = span(offset + end, offset + start)
    nodes.push(node)
  }

  return nodes
}

/** Find where syntax may begin, past plain words in brackets that no definition makes a link. */
function nextSign(
  text: string,
  start: number,
  definitions: Definitions
): number {
  for (let from = start; ; from = bracketed.lastIndex) {
    const index = matchAt(sign, text, from)?.index ?? text.length
    const label = matchAt(bracketed, text, index)?.[1]
    if (!label || definitions.resolve(label) !== undefined) return index
  }
}

function nodeOf(
  [whole, first = '', second, reference]: RegExpExecArray,
  offset: number,
  definitions: Definitions
): PhrasingContent | undefined {
  if (whole.startsWith('`')) return {type: 'inlineCode', value: first}

  if (whole.startsWith('<')) return {type: 'html', value: whole}

  if (/^[*_]/.test(whole)) {
    const children = simplePhrasing(second!, offset + first.length, definitions)
    return (
      children && {type: first.length === 1 ? 'emphasis' : 'strong', children}
    )
  }

  const label = reference || first
  if (second === undefined && definitions.resolve(label) === undefined) return

  const association = {
    identifier:
      second === undefined ? normalizeIdentifier(label).toLowerCase() : '',
    referenceType: reference
      ? 'full'
      : reference === ''
        ? 'collapsed'
        : 'shortcut'
  } as const

  if (whole.startsWith('!')) {
    return second === undefined
      ? {type: 'imageReference', alt: first, ...association}
      : {type: 'image', alt: first, url: second}
  }

  const children = simplePhrasing(first, offset + 1, definitions)
  if (!children) return

  return second === undefined
    ? {type: 'linkReference', children, ...association}
    : {type: 'link', children, url: second}
}
