import type {Element} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {
  attributeOf,
  classed,
  isAnchor,
  named,
  rankOf,
  wordsIn
} from '../../built/elements.js'
import {destinationOf, escape} from '../markdown.js'
import {between, lineBreak} from './inline.js'
import type {Markdown, State} from './state.js'

/** Where scripts that load pictures late keep the real address, and then the standard's places. */
const sources = [
  'dataSrc',
  'dataLazySrc',
  'dataOriginal',
  'dataLazy',
  'dataOrigSrc',
  'dataSrcset',
  'dataLazySrcset',
  'src',
  'srcSet'
]

const isEmoji = classed(/emoji|smiley/)

/** Make the addresses in some Markdown absolute, once that of its page is known. */
export function withAddresses(
  markdown: string,
  resolve: (href: string) => string
): string {
  return markdown.replaceAll(/\0([^\0]*)\0/g, (_, href: string) =>
    destinationOf(resolve(href))
  )
}

/** Write a link; of a card, only the first line is one. */
export function link(element: Element, state: State): Markdown | undefined {
  if (isAnchor(element)) return ''
  const href = attributeOf(element, 'href')
  const target = targetOf(href)
  const isOwnHeading = href?.startsWith('#') && state.ancestors.some(rankOf)
  if (!target || isOwnHeading || href === '#') return
  const inner = state.all(element.children)
  const linked = (label: string) => between('[', label, `](${target})`)

  if (typeof inner !== 'string') {
    const at = inner.findIndex((block) =>
      /^(?!- |> |\d+\. |\| |!\[)[^\n]*$/.test(block)
    )
    return at === -1
      ? inner
      : inner.with(
          at,
          inner[at]!.replace(
            /^(#+ )?(.*)/,
            (_, signs = '', label: string) => signs + linked(label)
          )
        )
  }

  return inner.trim().endsWith(`](${target})`)
    ? inner
    : linked(inner.replaceAll(lineBreak, ' '))
}

/** Write a picture, or what it shows if it has no address. */
export function image(element: Element): Markdown {
  const alt = escape(attributeOf(element, 'alt') ?? '')
  const target = sourceOf(element)
  return !target || (alt && isEmoji(element)) ? alt : `![${alt}](${target})`
}

/** Write a frame or a player as a link to what it shows. */
export function embedded(element: Element): Markdown {
  const target =
    [element, ...findAll(element, named('source'))]
      .map(sourceOf)
      .find(Boolean) ?? targetOf(attributeOf(element, 'data'))
  const name =
    {audio: 'Audio', video: 'Video'}[element.tagName as 'audio'] ??
    'Embedded content'
  return target ? ` [${labelOf(element) || name}](${target}) ` : ''
}

/** Write an icon by its label. */
export function icon(element: Element, {ancestors}: State): Markdown {
  // In a link with words it only adorns them.
  const around = ancestors.findLast(named('a'))
  if (around && wordsIn(around)) return ''
  const [title] = element.children.filter(
    (child) => child.type === 'element' && child.tagName === 'title'
  )
  const label =
    element.properties.ariaHidden === 'true'
      ? ''
      : labelOf(element) || escape(title ? wordsIn(title) : '')
  return label && ` ${label} `
}

function labelOf(element: Element): string {
  return escape(
    attributeOf(element, 'ariaLabel') ?? attributeOf(element, 'title') ?? ''
  )
}

function sourceOf(element: Element): string | undefined {
  for (const name of sources) {
    const value = attributeOf(element, name)?.trim()
    const target = targetOf(
      /set$/i.test(name) ? value?.split(/,?\s/)[0] : value
    )
    if (target) return target
  }

  return undefined
}

/** Mark an address for `withAddresses`, unless it would run a script or hold a whole file. */
function targetOf(href: string | undefined): string | undefined {
  const bare = href?.replaceAll(/\p{Cc}/gu, '').trim()
  return bare && !/^(?:about|blob|data|javascript|vbscript):/i.test(bare)
    ? `\0${bare.replaceAll('|', '%7C')}\0`
    : undefined
}
