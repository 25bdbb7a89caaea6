import {componentKind, parentsIn} from '@unified-topic/core/prose'
import type {Literal, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {isWebPage} from './excerpt.js'

const parser = unified().use(rehypeParse, {fragment: true}).freeze()

/** Of the components that a topic passes over, only these show nothing. */
const unseen = /^(?:Comment|Head)$/

/** Components that HTML would take for elements whose content is no text of the page. */
const misread =
  /^(?:Link|Listing|Meta|Object|Plaintext|Script|Select|Style|Template|Textarea|Title)$/

const component = /<(\/?)([A-Z][a-z][\w.]*)(?:"[^"]*"|[^<>"])*?(\/?)>/g

/** Tell whether a tree has HTML that is not parsed yet. */
export function hasRaw(tree: Root): boolean {
  for (const {children} of parentsIn(tree))
    if (children.some(({type}) => type === 'raw')) return true
  return false
}

/** Parse the HTML that Markdown left in a tree, which may be changed. */
export function parseRaw(tree: Root): Root {
  for (const {children} of parentsIn(tree)) {
    for (const node of children as Literal[]) {
      if (node.type === 'raw')
        node.value = node.value.replaceAll(component, toElement)
    }
  }

  return parser.parse(toHtml(tree, {allowDangerousHtml: true}))
}

/** Parse HTML with the text of its scripts and styles, which the parser for prose leaves out. */
export function parseWithScripts(html: string): Root {
  return (isWebPage(html) ? unified().use(rehypeParse) : parser).parse(html)
}

/** HTML's parser knows neither capitals nor empty tags, so a component becomes what it means. */
function toElement(
  tag: string,
  closing: string,
  name: string,
  empty: string
): string {
  if (empty) return tag.replaceAll('<', '&lt;')
  const kind = componentKind(name)
  return kind
    ? `<${closing}${kind === 'aside' ? 'aside' : unseen.test(name) ? 'template' : 'div'}>`
    : misread.test(name)
      ? `<${closing}span>`
      : tag
}
