import {resolveAddress, validInXml} from '@unified-topic/core'
import {unknownAddress} from '@unified-topic/core/prose'
import type {ElementContent, Root} from 'hast'
import {sanitize} from 'hast-util-sanitize'
import {findAll} from 'rehype-topic/elements'
import {classesOf} from 'rehype-topic/names'
import type {ExcerptSettings} from './options.js'
import {schemas} from './schema.js'

/** A link as only its generator can follow it: Zola's `@/a.md`, Pelican's `{filename}a.md`, an alias, a template tag. */
const ofGenerator = new RegExp(
  `^(?:[@~]/|\\{|%7B|${unknownAddress})|(?:\\{|%7B)(?:[{%]|%7B)`
)

/** Give one half of a page addresses that work, and make it safe to show. */
export function clean(
  tree: Root,
  half: keyof typeof schemas,
  settings: ExcerptSettings
): Root {
  const {baseUrl, resolveUrl} = settings

  function addressOf(
    url: string,
    kind: 'link' | 'picture'
  ): string | undefined {
    if (ofGenerator.test(url)) return
    if (
      settings.sanitize &&
      kind === 'picture' &&
      /^(?!https?:|data:)[\w+-]+:/i.test(url)
    )
      return
    if (URL.canParse(url) || (half === 'rest' && url.startsWith('#')))
      return url
    if (resolveUrl) return resolveUrl(url, kind)
    return baseUrl === undefined ? url : (resolveAddress(url, baseUrl) ?? url)
  }

  function mend(node: ElementContent): ElementContent[] {
    if (node.type !== 'element')
      return node.type === 'text'
        ? [{type: 'text', value: validInXml(node.value)}]
        : []
    // KaTeX's own picture of a formula needs styles that are not safe.
    const math =
      settings.sanitize &&
      classesOf(node).some((name) => name.startsWith('katex')) &&
      findAll(node, ({tagName}) => tagName === 'math')[0]
    if (math) return mend(math)

    // A lazy loader keeps a placeholder in `src`.
    const {dataSrc, dataSrcset, ...own} = node.properties
    const properties = {
      ...own,
      ...(dataSrc && {src: dataSrc}),
      ...(dataSrcset && {srcSet: dataSrcset})
    } as typeof own
    const children = node.children.flatMap(mend)

    for (const name of ['href', 'cite', 'src', 'poster']) {
      const url = properties[name]
      if (typeof url !== 'string') continue
      properties[name] = addressOf(
        url,
        name === 'href' || name === 'cite' ? 'link' : 'picture'
      )
      if (properties[name] === undefined && name === 'href') return children
      if (properties[name] === undefined && name === 'src') return []
    }

    if (properties.srcSet) {
      const sources = [properties.srcSet]
        .flat()
        .join(', ')
        .split(/,\s+|(?<=\d[wx]),/)
        .map((each) => each.trim().split(/\s+/))
      properties.srcSet =
        sources
          .flatMap(
            ([url, ...size]) =>
              addressOf(url!, 'picture')?.concat(
                ...size.map((each) => ` ${each}`)
              ) ?? []
          )
          .join(', ') || undefined
    }

    const isEmptied = node.tagName === 'p' && children.length === 0
    return isEmptied
      ? []
      : [{type: 'element', tagName: node.tagName, properties, children}]
  }

  const mended: Root = {
    type: 'root',
    children: (tree.children as ElementContent[]).flatMap(mend)
  }
  return settings.sanitize ? (sanitize(mended, schemas[half]) as Root) : mended
}
