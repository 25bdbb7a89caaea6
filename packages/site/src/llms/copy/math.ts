import type {Element, ElementContent} from 'hast'
import {elementsIn, findAll} from 'rehype-topic/elements'
import {classesOf} from 'rehype-topic/names'
import {attributeOf, classed, named, rawTextIn} from '../../built/elements.js'
import type {Markdown} from './state.js'
import {hasDelimiter, tex} from './tex.js'

const hasMathClass = classed(
  /^(?:math|katex|katex-display|arithmatex|MathJax|mwe-math-element)$/
)

/** How MathML that has no source is written as TeX. */
const notations: Record<string, (parts: string[]) => string> = {
  mfrac: ([above, below]) => `\\frac{${above}}{${below}}`,
  mroot: ([base, degree]) => `\\sqrt[${degree}]{${base}}`,
  msqrt: (parts) => `\\sqrt{${parts.join('')}}`,
  msub: ([base, below]) => `${base}_{${below}}`,
  msup: ([base, above]) => `${base}^{${above}}`,
  msubsup: ([base, below, above]) => `${base}_{${below}}^{${above}}`,
  munder: ([base, below]) => `\\underset{${below}}{${base}}`,
  mover: ([base, above]) => `\\overset{${above}}{${base}}`,
  munderover: ([base, below, above]) => `${base}_{${below}}^{${above}}`,
  mtable: (rows) => `\\begin{matrix}${rows.join(' \\\\ ')}\\end{matrix}`,
  mtr: (cells) => cells.join(' & ')
}

/** Tell whether an element may hold a formula. */
export function isMath(element: Element): boolean {
  const {properties, tagName} = element
  if (tagName === 'script')
    return String(properties.type).startsWith('math/tex')
  return (
    /^(?:math|mjx-container|d-math)$/.test(tagName) || hasMathClass(element)
  )
}

/** Write a formula by its source, or else by its MathML or its label. */
export function math(element: Element): Markdown | undefined {
  const {properties, tagName} = element
  const [mathMl, other] =
    tagName === 'math' ? [element] : findAll(element, named('math'))
  if (other) return
  const source = (mathMl ? sourceOf(mathMl) : writtenIn(element))?.trim()
  if (!source) return

  const isBlock =
    tagName === 'div' ||
    /block|true|display/.test(
      `${attributeOf(mathMl ?? element, 'display')} ${String(properties.type)} ${classesOf(element).join(' ')}`
    )
  const sign = hasDelimiter(source) && !mathMl ? '' : isBlock ? '$$' : '$'
  return isBlock
    ? [tex(sign ? `${sign}\n${source}\n${sign}` : source)]
    : tex(sign + source + sign)
}

function writtenIn(element: Element): string | undefined {
  if (elementsIn(element).length === 0 && element.tagName !== 'img') {
    const source = rawTextIn(element)
    // A class alone does not make prose a formula.
    return element.tagName === 'span' ||
      !element.properties.className ||
      /[\\$^_=]/.test(source)
      ? source
      : undefined
  }

  return [element, ...findAll(element, named('svg', 'img', 'mjx-math'))]
    .flatMap((each) =>
      ['dataLatex', 'ariaLabel', 'alt'].map((name) => attributeOf(each, name))
    )
    .find(Boolean)
}

function sourceOf(mathMl: Element): string {
  const [annotation] = findAll(mathMl, named('annotation'))
  return annotation
    ? rawTextIn(annotation)
    : (attributeOf(mathMl, 'alttext') ?? notationOf(mathMl))
}

function notationOf(node: ElementContent): string {
  if (node.type !== 'element') return rawTextIn(node).trim()
  const notation =
    Object.hasOwn(notations, node.tagName) && notations[node.tagName]
  return notation
    ? notation(elementsIn(node).map(notationOf))
    : node.children.map(notationOf).join('')
}
