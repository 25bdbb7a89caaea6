import {detached, oneLine, type Range} from '@unified-topic/core'
import {offsetsOf, type Edit} from '@unified-topic/core/prose'
import type {Element, Root} from 'hast'
import {elementsIn, findAll} from 'rehype-topic/elements'
import {attributeOf, named} from './elements.js'

/** What a page says of itself, and where. */
export interface Head {
  /** The tags that hold a description. */
  tags: Array<Range & {name: string; text: string}>
  /** Those that it should have, by the other tags of their kind. */
  wanted: string[]
  canonical: string | undefined
  siteName: string | undefined
  /** Its links to a Markdown copy and to llms.txt. */
  links: {copy: string | undefined; list: string | undefined}
  /** Whether it says that it is in UTF-8; in any other, only ASCII is safe to add. */
  isUtf8: boolean
  /** Where tags can be added: after the last one, so that a charset stays early. */
  end: number
}

const prolog =
  /^(?:\s|<\?[^>]*>|<!--[^]*?-->|<!doctype[^>]*>|<(?:html|head)(?=[\s>])(?:"[^"]*"|[^>])*>)*/i
const attribute = /([^\s"'>/=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/g

/** Read the head of a page; a framework that streams puts some of its tags in the body. */
export function headOf(tree: Root, source: string): Head {
  const all = findAll(tree, named('meta', 'link'))
  const nameOf = (each: Element) =>
    (
      attributeOf(each, 'name') ??
      attributeOf(each, 'property') ??
      ''
    ).toLowerCase()
  const contentOf = (each: Element) =>
    detached(oneLine(attributeOf(each, 'content') ?? ''))
  const linkTo = (rel: string, type?: string) => {
    const link = all.find(
      (each) =>
        attributeOf(each, 'rel')?.toLowerCase() === rel &&
        (!type || attributeOf(each, 'type') === type)
    )
    return link && detached(attributeOf(link, 'href') ?? '')
  }
  const names = all.map(nameOf)
  const [head] = elementsIn(elementsIn(tree)[0]!)
  const siteName = all[names.indexOf('og:site_name')]

  return {
    tags: all
      .filter((_, index) =>
        /^(?:og:|twitter:)?description$/.test(names[index]!)
      )
      .map((each) => ({
        ...offsetsOf(each.position)!,
        name: nameOf(each),
        text: contentOf(each)
      })),
    wanted: ['', 'og:', 'twitter:']
      .filter((kind) => !kind || names.some((name) => name.startsWith(kind)))
      .map((kind) => `${kind}description`),
    canonical: linkTo('canonical'),
    siteName: siteName && contentOf(siteName),
    links: {
      copy: linkTo('alternate', 'text/markdown'),
      list: linkTo('describedby')
    },
    isUtf8: all.some((each) =>
      /^(?:.*charset=)?utf-?8$/i.test(
        attributeOf(each, 'charSet') ?? attributeOf(each, 'content') ?? ''
      )
    ),
    end:
      elementsIn(head!).at(-1)?.position?.end.offset ??
      prolog.exec(source)![0].trimEnd().length
  }
}

/** Get the edits that give a page a description, in each tag that has none or one to be replaced. */
export function descriptionEdits(
  head: Head,
  source: string,
  text: string,
  isReplaced: (old: string) => boolean
): Edit[] {
  const content = `content="${escape(text, head)}"`
  const filled = head.tags
    .filter((tag) => tag.text !== text && isReplaced(tag.text))
    .map(({end, start}) => {
      const from = start + '<meta'.length
      const own = [...source.slice(from, end).matchAll(attribute)].find(
        ([, name]) => name!.toLowerCase() === 'content'
      )
      return own
        ? {
            start: from + own.index,
            end: from + own.index + own[0].length,
            value: content
          }
        : {start: from, end: from, value: ` ${content}`}
    })
  const added = head.wanted
    .filter((name) => !head.tags.some((tag) => tag.name === name))
    .map((name) =>
      addition(
        head,
        source,
        `meta ${name.startsWith('og:') ? 'property' : 'name'}="${name}" ${content}`
      )
    )

  return [...filled, ...added]
}

/** Get the edits that link a page to its Markdown copy and to its list, unless it has such links. */
export function linkEdits(
  head: Head,
  source: string,
  {copy, list}: Head['links']
): Edit[] {
  return [
    copy &&
      head.links.copy === undefined &&
      `link rel="alternate" type="text/markdown" href="${escape(copy, head)}"`,
    list &&
      head.links.list === undefined &&
      `link rel="describedby" href="${escape(list, head)}"`
  ].flatMap((tag) => (tag ? addition(head, source, tag) : []))
}

function addition({end}: Head, source: string, tag: string): Edit {
  return {
    start: end,
    end,
    value: `<${tag}${/^\s*<\?xml/.test(source) ? '/' : ''}>`
  }
}

function escape(text: string, {isUtf8}: Head): string {
  const names: Record<string, string> = {
    '&': 'amp',
    '"': 'quot',
    '<': 'lt',
    '>': 'gt'
  }
  return text.replaceAll(
    isUtf8 ? /[&"<>]/g : /[&"<>]|[^ -~]/gu,
    (sign) => `&${names[sign] ?? `#${sign.codePointAt(0)}`};`
  )
}
