import {LimitError} from '@unified-topic/core'
import {parseHtml} from '@unified-topic/extract/html/parse'
import type {Element, ElementContent, Parents, Root} from 'hast'
import rehypeRemark from 'rehype-remark'
import {findAll} from 'rehype-topic/elements'
import {ignoredElements} from 'rehype-topic/ignore'
import {mainOf} from 'rehype-topic/main-content'
import {classesOf} from 'rehype-topic/names'
import {contentOf} from 'rehype-topic/read'
import {scopeOf} from 'rehype-topic/scope'
import {isStruck} from 'rehype-topic/tags'
import remarkGfm from 'remark-gfm'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {attributeOf, named, wordsIn} from '../../built/elements.js'
import type {Settings} from '../../postbuild/options.js'
import {nowhere} from '../../built/addresses.js'
import {codeInTable, isGutter, languageOf, plainCode} from './code.js'

const processor = unified()
  .use(rehypeRemark)
  .use(remarkGfm, {tablePipeAlign: false})
  .use(remarkStringify, {bullet: '-', rule: '-'})
  .freeze()

/** The trees of a larger page would not fit in 512 MB of memory. */
const maxElements = 150_000

/** Controls, and what only names a block's language or leads to the page's source. */
const furniture =
  /^(?:lang|copy|copy-?(?:button|btn|code)|clipboard\w*|md-content__button|theme-edit-this-page|edit-link|sl-anchor-link|(?:data-)?footnote-back(?:ref)?)$/i

/** Turn the main content of a page into Markdown, without its title. */
export function markdownOf(
  source: string,
  url: string,
  settings: Settings
): string {
  if ((source.match(/<[a-z]/gi)?.length ?? 0) > maxElements)
    throw new LimitError(
      `Cannot copy a page with more than the limit of ${maxElements} elements`
    )
  const tree = parseHtml(source)
  const content = contentOf(tree, settings.reading.mainSelector)
  const main = mainOf(tree, content.root, settings.reading.mainSelector)
  const ignored = ignoredElements(settings.reading.ignore, tree)
  const base =
    URL.parse(
      attributeOf(findAll(tree, named('base'))[0], 'href') ?? '',
      new URL(url, nowhere)
    ) ?? nowhere
  const [title] = findAll(main, named('h1'))
  const absolute = (href: string | undefined) => {
    const resolved = href === undefined ? null : URL.parse(href, base)
    return resolved && !/^(?:data|javascript):/.test(resolved.protocol)
      ? resolved.href.replace(nowhere, '/')
      : undefined
  }

  function clean(
    node: Parents['children'][number],
    language: string | undefined
  ): ElementContent[] {
    if (node.type === 'text')
      return [
        {type: 'text', value: node.value.replaceAll(/\u200B|[^\P{Cc}\s]/gu, '')}
      ]
    if (
      node.type !== 'element' ||
      node === title ||
      node.tagName === 'base' ||
      ignored.has(node) ||
      isFurniture(node)
    )
      return []

    const code =
      node.tagName === 'pre'
        ? node
        : node.tagName === 'table' && codeInTable(node)
    if (code) return [plainCode(code, language)]
    const formula =
      node.tagName === 'math' && findAll(node, named('annotation'))[0]
    if (formula)
      return [
        element('code', {}, [{type: 'text', value: `$${wordsIn(formula)}$`}])
      ]

    const children = node.children.flatMap((child) =>
      clean(child, languageOf(node) ?? language)
    )
    const {alt, checked, colSpan, dataSrc, href, rowSpan, src, start, type} =
      node.properties
    const target = absolute((href ?? dataSrc ?? src)?.toString())
    if (node.tagName === 'a' && !target) return children
    if (node.tagName === 'img' && !target) return []
    if (/^h\d$/.test(node.tagName))
      return [
        element(node.tagName, {}, withoutOwnLinks(children, absolute('#')!))
      ]
    // Only the outermost element of a note makes the quote.
    const isNote =
      scopeOf(node).role === 'aside' &&
      node.tagName !== 'p' &&
      node.tagName !== 'details'

    return [
      element(
        isNote ? 'blockquote' : node.tagName,
        {
          alt,
          checked,
          colSpan: Math.min(Number(colSpan) || 1, 50),
          rowSpan: Math.min(Number(rowSpan) || 1, 200),
          start,
          type,
          [href === undefined ? 'src' : 'href']: target
        },
        isNote
          ? children.flatMap((child) =>
              child.type === 'element' && child.tagName === 'blockquote'
                ? child.children
                : child
            )
          : children
      )
    ]
  }

  const parts = [
    ...(main === content.root ? content.opening.slice(1) : []),
    ...main.children
  ]
  const body: Root = {
    type: 'root',
    children: parts.flatMap((node) => clean(node, undefined))
  }
  return processor.stringify(processor.runSync(body)).trim()
}

function isFurniture(node: Element): boolean {
  if (
    /^(?:button|label)$/.test(node.tagName) ||
    (node.tagName === 'input' && !node.properties.disabled)
  )
    return true
  if (
    (node.tagName !== 'pre' && isGutter(node)) ||
    classesOf(node).some((name) => furniture.test(name))
  )
    return true
  // The sign of an anchor.
  if (
    node.tagName === 'a' &&
    attributeOf(node, 'href')?.includes('#') &&
    /^(?:[#¶§🔗↩]|\uFE0E)*$/u.test(wordsIn(node)) &&
    findAll(node, named('img')).length === 0
  )
    return true

  // What a topic passes over, a copy still has.
  const isContent =
    isStruck(node) ||
    /^(?:video|audio)$/.test(node.tagName) ||
    /tabpanel|doc-(?:endnotes|noteref)/.test(String(node.properties.role)) ||
    classesOf(node).some((name) => name.startsWith('footnote'))
  return Boolean(scopeOf(node).hidden) && !isContent
}

/** A heading that links to itself is only its words. */
function withoutOwnLinks(
  children: ElementContent[],
  own: string
): ElementContent[] {
  return children.flatMap((child) =>
    child.type === 'element' && attributeOf(child, 'href')?.startsWith(own)
      ? child.children
      : child
  )
}

function element(
  tagName: string,
  properties: Element['properties'],
  children: ElementContent[]
): Element {
  return {type: 'element', tagName, properties, children}
}
