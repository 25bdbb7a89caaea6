import type {Element, ElementContent} from 'hast'
import {elementsIn, findAll} from 'rehype-topic/elements'
import {classesOf} from 'rehype-topic/names'
import {
  attributeOf,
  classed,
  isForScreenReaders,
  isHidden,
  named,
  rawTextIn,
  silentTags
} from '../../built/elements.js'
import {codeSpan, fenceFor} from './inline.js'
import type {Markdown, State} from './state.js'
import {withoutControls} from './tex.js'

/** What highlighters call the number of a line or of a note; it counts only where it holds nothing but numbers. */
const hasNumberClass = classed(
  /line-?no|line-?num|^lnt?$|gutter|^select-none$|annotation|conum/i
)
const hasPopupClass = classed(/popup|popover|tooltip-?(?:text|content)|^ttc$/i)
const hasLineClass = classed(/^(?:line|ec-line|token-line|code-?line|cm-line)$/)
const isDiagram = classed(/^(?:mermaid|plantuml)(?:-src)?$/)
const isAdded = classed(
  /^(?:ins|add|inserted|(?:code-block-)?(?:diff|line)-add\w*(?:-line)?)$/
)
const isRemoved = classed(
  /^(?:del|remove|deleted|(?:code-block-)?(?:diff|line)-(?:remove|del)\w*(?:-line)?)$/
)

const languageClass = /^(?:language|lang|highlight(?:-source)?|src)-([\w+#-]+)$/
const noLanguage =
  /^(?:default|none|plain(?:text)?|fallback|hljs|wrapper|container)$/

/** Tell whether an element holds only the numbers of lines, or the mark of a note on one. */
export function isGutter(element: Element): boolean {
  const {ariaHidden, style} = element.properties
  const isMarked =
    hasNumberClass(element) ||
    ariaHidden === 'true' ||
    /user-select:\s*none/.test(String(style))
  return isMarked && /^[\s\d:|.()]*$/.test(rawTextIn(element))
}

/** Tell whether an element that is no `<pre>` is a block of code: the source of a diagram, or one with an element for each line. */
export function isCodeBox(element: Element): boolean {
  const children = elementsIn(element)
  if (isDiagram(element)) return children.every(named('br', 'code'))
  if (/white-space:\s*pre(?:;|$)/.test(String(element.properties.style)))
    return element.tagName === 'div'
  // Poems are set line by line too.
  return (
    /fragment|code|highlight|source/i.test(classesOf(element).join(' ')) &&
    children.some(hasLineClass) &&
    children.every(
      (each) =>
        each.tagName === 'div' && (hasLineClass(each) || hasPopupClass(each))
    )
  )
}

/** Write a block of code exactly. */
export function codeBlock(element: Element, {ancestors}: State): Markdown {
  const isDiff = findAll(element, (each) => signOf(each)).length > 0
  const code = withoutControls(codeIn(element, isDiff))
    .replaceAll('\r', '')
    .replace(/^\n+/, '')
    .trimEnd()
  const language = [
    ...findAll(element, named('code')).slice(0, 1),
    ...ancestors.slice(-6).reverse()
  ]
    .map(languageOf)
    .find(Boolean)
  const fence = fenceFor(code, 3)
  return code
    ? [`${fence}${isDiff ? 'diff' : (language ?? '')}\n${code}\n${fence}`]
    : []
}

/** Write code within a line, unless it holds a block, or is only a link. */
export function inlineCode(
  element: Element,
  state: State
): Markdown | undefined {
  const [first, second] = element.children
  if (findAll(element, named('pre'))[0]) return
  if (
    findAll(element, (each) => each.tagName === 'br' || hasLineClass(each))[1]
  )
    return codeBlock(element, state)
  if (first?.type === 'element' && first.tagName === 'a' && !second)
    return state.all([
      {...first, children: [{...element, children: first.children}]}
    ])
  return codeSpan(withoutControls(codeIn(element, false)))
}

/** Write a table that only sets the numbers of lines beside some code. */
export function codeTable(table: Element, state: State): Markdown | undefined {
  const rows = findAll(table, named('tr')).map(elementsIn)
  const isNumbered = (cell: Element) =>
    isGutter(cell) ||
    (/^[\s\d]+$/.test(rawTextIn(cell)) && findAll(cell, named('pre'))[0])
  if (
    rows.length === 0 ||
    !rows.every(([first, code, other]) => code && !other && isNumbered(first!))
  )
    return
  const lines = rows.map(([, code]): Element => ({
    ...code!,
    tagName: 'div',
    properties: {}
  }))
  return rows.length === 1 && findAll(lines[0]!, named('pre'))[0]
    ? state.blocks(lines)
    : codeBlock({...table, children: lines}, state)
}

function codeIn(parent: Element, isDiff: boolean): string {
  let code = ''

  for (const [index, node] of parent.children.entries()) {
    if (node.type === 'text') code += node.value
    if (
      node.type !== 'element' ||
      isAddition(node) ||
      (isNumberCell(node) && parent.children.length === 2 && index === 0)
    )
      continue
    const own =
      node.tagName === 'br' ? '\n' : codeIn(node, isDiff && !isLine(node))
    const sign = isDiff && isLine(node) ? signOf(node) || ' ' : ''
    const next = parent.children[index + 1]
    const breaks =
      next &&
      (node.tagName === 'div' ||
        node.tagName === 'tr' ||
        (hasLineClass(node) && isLine(next))) &&
      !own.endsWith('\n') &&
      !(next.type === 'text' && next.value.startsWith('\n'))
    code +=
      (sign !== ' ' && own.startsWith(sign) ? '' : sign) +
      own +
      (breaks ? '\n' : '')
  }

  return code
}

/** What a highlighter puts into code, and nobody typed. */
function isAddition(element: Element): boolean {
  if (element.tagName === 'button' || silentTags.has(element.tagName))
    return true
  if (
    !element.properties.className &&
    !element.properties.style &&
    !element.properties.ariaHidden
  )
    return false
  return (
    isGutter(element) ||
    hasPopupClass(element) ||
    isForScreenReaders(element) ||
    (isHidden(element) && element.tagName !== 'code')
  )
}

function isNumberCell(element: Element): boolean {
  return element.tagName === 'td' && /^\d+$/.test(rawTextIn(element).trim())
}

function isLine(node: ElementContent): boolean {
  return node.type === 'element' && hasLineClass(node)
}

function signOf(element: Element): string {
  return !hasLineClass(element)
    ? ''
    : isAdded(element)
      ? '+'
      : isRemoved(element)
        ? '-'
        : ''
}

function languageOf(element: Element): string | undefined {
  const classes = classesOf(element)
  const name =
    attributeOf(element, 'dataLanguage') ??
    attributeOf(element, 'dataLang') ??
    classes.map((each) => languageClass.exec(each)?.[1]).find(Boolean) ??
    (isDiagram(element)
      ? /mermaid|plantuml/.exec(classes.join(' '))![0]
      : undefined) ??
    (/^(?:highlight|hljs|sourceCode)$/.test(classes[0] ?? '') &&
    element.tagName !== 'div'
      ? classes[1]
      : undefined)
  return name && /^[\w+#-]+$/.test(name) && !noLanguage.test(name)
    ? name
    : undefined
}
