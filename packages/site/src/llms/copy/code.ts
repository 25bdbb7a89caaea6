import type {Element, ElementContent} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {classesOf} from 'rehype-topic/names'
import {attributeOf, named} from '../../built/elements.js'

/** The numbers of lines, as Pygments, Rouge, Chroma, Prism, Shiki and Hexo show them. */
const gutter =
  /^(?:linenos?|linenodiv|lnt?|gutter|rouge-gutter|line-numbers?-(?:wrapper|rows)|line-number|codeLineNumber\w*)$/

const languageClass = /^(?:language|lang|highlight(?:-source)?)-([\w+#-]+)$/

/** Tell whether an element holds only the numbers of lines. */
export function isGutter(element: Element): boolean {
  return classesOf(element).some((name) => gutter.test(name))
}

/** Get the language that an element names for the code in it. */
export function languageOf(element: Element): string | undefined {
  const classes = classesOf(element)
  const name =
    attributeOf(element, 'dataLanguage') ??
    attributeOf(element, 'dataLang') ??
    classes.map((each) => languageClass.exec(each)?.[1]).find(Boolean) ??
    (/^(?:highlight|sourceCode)$/.test(classes[0] ?? '') &&
    element.tagName !== 'div'
      ? classes[1]
      : undefined)
  return name &&
    /^[\w+#-]+$/.test(name) &&
    !/^(?:default|none|plain(?:text)?|fallback)$/.test(name)
    ? name
    : undefined
}

/** Find the code in a table that only sets the numbers of its lines beside it. */
export function codeInTable(table: Element): Element | undefined {
  return findAll(table, isGutter).length > 0 &&
    findAll(table, named('tr')).length === 1
    ? findAll(table, named('pre')).at(-1)
    : undefined
}

/** Make a plain block of highlighted code. */
export function plainCode(pre: Element, outer: string | undefined): Element {
  const language =
    [...findAll(pre, named('code')), pre].map(languageOf).find(Boolean) ?? outer
  const value = textIn(pre).replace(/\n+$/, '')

  return {
    type: 'element',
    tagName: 'pre',
    properties: {},
    children: [
      {
        type: 'element',
        tagName: 'code',
        properties: {className: language ? [`language-${language}`] : []},
        children: [{type: 'text', value}]
      }
    ]
  }
}

function textIn(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : ''
  if (node.tagName === 'br') return '\n'
  if (node.tagName === 'button' || (node.tagName !== 'pre' && isGutter(node)))
    return ''
  const text = node.children.map(textIn).join('')
  return node.tagName === 'div' && !text.endsWith('\n') ? `${text}\n` : text
}
