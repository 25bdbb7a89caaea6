import type {Element} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {calloutKindOf} from '../../built/callouts.js'
import {
  classed,
  isForScreenReaders,
  named,
  rankOf,
  silentTags,
  wordsIn
} from '../../built/elements.js'
import {callout, quote} from './callouts.js'
import {codeBlock, codeTable, inlineCode, isCodeBox, isGutter} from './code.js'
import {footnote} from './footnotes.js'
import {between, emphasis, lineBreak, strong} from './inline.js'
import {embedded, icon, image, link} from './links.js'
import {list} from './lists.js'
import {isMath, math} from './math.js'
import type {Handler, State} from './state.js'
import {isLayout, table} from './tables.js'

const nothing: Handler = () => ''

const heading: Handler = (element, state) => {
  const line = state.line(element.children).replaceAll(/ {2,}/g, ' ').trim()
  return [line && `${'#'.repeat(rankOf(element))} ${line}`]
}

/** The question of an accordion, a term, or the title of a box. */
const label: Handler = ({children}, state) => {
  const blocks = state.blocks(children)
  return blocks.length === 1 && !/^#|\n/.test(blocks[0]!)
    ? [strong(blocks[0]!)]
    : blocks
}

/** A control stands apart from the words beside it. */
const control: Handler = ({children}, state) => {
  const inner = state.all(children)
  return typeof inner === 'string' ? ` ${inner} ` : inner
}

const raised = emphasis(/^sup$/, '<sup>', '</sup>')

const byTag = new Map<string, Handler>(
  Object.entries({
    a: link,
    'audio embed iframe object video': embedded,
    'b strong': emphasis(/^(?:b|strong)$/, '**'),
    blockquote: quote,
    br: () => lineBreak,
    'button label': control,
    'cite dfn em i var': emphasis(/^(?:cite|dfn|em|i|var)$/, '*'),
    'code kbd samp tt': inlineCode,
    'del s strike': emphasis(/^(?:del|s|strike)$/, '~~'),
    'dt legend summary': label,
    'h1 h2 h3 h4 h5 h6': heading,
    hr: () => ['---'],
    img: image,
    input: ({properties: {checked, disabled, type}}, {ancestors}) =>
      type === 'checkbox' && disabled && ancestors.some(named('li'))
        ? `[${checked ? 'x' : ' '}] `
        : '',
    'listing pre xmp': codeBlock,
    'menu ol ul': list,
    q: ({children}, state) => between('“', state.line(children), '”'),
    rt: ({children}, state) => between('(', state.line(children), ')'),
    sub: emphasis(/^sub$/, '<sub>', '</sub>'),
    sup: (element, state) =>
      findAll(element, named('a'))[0]
        ? control(element, state)
        : raised(element, state),
    svg: icon
  } satisfies Record<string, Handler>).flatMap(([tags, handler]) =>
    tags.split(' ').map((tag) => [tag, handler] as const)
  )
)

/** What a tag alone does not show; the first that answers wins, and then the tag's handler. */
const constructs: Array<
  [test: (element: Element, state: State) => unknown, handler: Handler]
> = [
  [
    (element, {footnotes}) =>
      footnotes.marks.has(element) || footnotes.notes.has(element),
    footnote
  ],
  [isMath, math],
  [({tagName}) => silentTags.has(tagName) && tagName !== 'svg', nothing],
  [isCodeControl, nothing],
  [isDouble, nothing],
  [isLabelledIcon, icon],
  [(element) => element.tagName === 'div' && isCodeBox(element), codeBlock],
  [(element) => calloutKindOf(element) !== undefined, callout],
  [
    (element) => element.tagName === 'table' && !isLayout(element),
    (element, state) => codeTable(element, state) ?? table(element, state)
  ]
]

/** List the handlers that may know an element. */
export function handlersOf(element: Element, state: State): Handler[] {
  const found: Handler[] = []
  for (const [test, handler] of constructs)
    if (test(element, state)) found.push(handler)
  const own = byTag.get(element.tagName)
  if (own) found.push(own)
  return found
}

/** Beside a block of code stand a button that copies it, its language and the numbers of its lines. */
function isCodeControl(element: Element, {ancestors}: State): boolean {
  if (
    element.tagName !== 'button' &&
    !hasControlClass(element) &&
    !isGutter(element)
  )
    return false
  if (
    element.properties.ariaExpanded !== undefined ||
    (!isGutter(element) && wordsIn(element).length > longestControl)
  )
    return false
  const box = ancestors.filter((each) => each !== element).slice(-2)
  return box.some(
    (each) => !findAll(each, named('p'))[0] && findAll(each, named('pre'))[0]
  )
}

const hasControlClass = classed(
  /^(?:lang|copy|copy-?(?:button|btn|code)\w*|clipboard\w*)$/i
)
const longestControl = 30

/** Words for screen readers repeat what the eye is shown, unless that is only an icon; the letters of an icon font are no words. */
function isDouble(element: Element, {ancestors}: State): boolean {
  if (isForScreenReaders(element)) {
    const parent = ancestors.findLast((each) => each !== element)
    return (
      !parent ||
      /^(?:a|button|label)$/.test(parent.tagName) ||
      wordsIn(parent) !== wordsIn(element)
    )
  }

  return isUnread(element)
}

const isUnread = classed(
  /^(?:MathJax_Preview|material-(?:icons|symbols)[\w-]*|mw-editsection)$/
)

function isLabelledIcon({children, properties, tagName}: Element): boolean {
  return (
    children.length === 0 &&
    (tagName === 'i' || tagName === 'span') &&
    Boolean(properties.ariaLabel ?? properties.title)
  )
}
