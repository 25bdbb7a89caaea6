import {oneLine, rangeOf} from '@unified-topic/core'
import {metaTagMatches} from '@unified-topic/core/page/meta-tags'
import type {Edit} from '@unified-topic/core/prose'
import {parseHtml} from '@unified-topic/extract/html/parse'
import {findAll} from 'rehype-topic/elements'
import {named} from '../built/elements.js'
import {
  contentOf,
  descriptionNames,
  jsonLd,
  nameOf,
  thingsIn,
  type Head
} from '../built/head.js'

const attributes = String.raw`(?:"[^"]*"|'[^']*'|[^>])*`

/** What may stand before the body; the first group is anything that a tag may be added after. */
const headToken = new RegExp(
  String.raw`\s+|<!--[^]*?-->|(<[!?][^>]*>|<(?:base|head|html|link|meta)(?=[\s/>])${attributes}>|<(noscript|script|style|template|title)\b[^]*?</\2\s*>)`,
  'iy'
)
const attribute = /([^\s"'>/=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/g
const jsonToken = /"(?:[^"\\]|\\.)*"|[{}]/g

/** What JSON-LD describes beside the page itself, for which the site's own description is right. */
const otherThing = /WebSite|Organization|Person|Blog$/

/** Get the edits that give a page a description, in each place that has none or one to be replaced. */
export function descriptionEdits(
  head: Head,
  source: string,
  text: string,
  isReplaced: (old: string) => boolean
): Edit[] {
  const content = `content="${escape(text, head)}"`
  const tags = metaTagMatches(source)
    .filter(([tag]) => /description/i.test(tag))
    .map((match) => ({
      ...rangeOf(match),
      tag: findAll(parseHtml(match[0]), named('meta'))[0]!
    }))
    .filter(({tag}) => tag && descriptionNames.includes(nameOf(tag)))

  const filled = tags
    .filter(({tag}) => contentOf(tag) !== text && isReplaced(contentOf(tag)))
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
    .filter((name) => !tags.some(({tag}) => nameOf(tag) === name))
    .map(
      (name) =>
        `meta ${name.startsWith('og:') ? 'property' : 'name'}="${name}" ${content}`
    )

  return [
    ...filled,
    ...additions(source, added),
    ...jsonLdEdits(head, source, text, isReplaced)
  ]
}

/** Get the edits that link a page to its Markdown copy and to its list, unless it has such links. */
export function linkEdits(
  head: Head,
  source: string,
  {copy, list}: Head['links']
): Edit[] {
  const tags = [
    copy &&
      head.links.copy === undefined &&
      `link rel="alternate" type="text/markdown" href="${escape(copy, head)}"`,
    list &&
      head.links.list === undefined &&
      `link rel="describedby" href="${escape(list, head)}"`
  ]
  return additions(
    source,
    tags.filter((tag) => typeof tag === 'string')
  )
}

function jsonLdEdits(
  head: Head,
  source: string,
  text: string,
  isReplaced: (old: string) => boolean
): Edit[] {
  const value = JSON.stringify(text).replaceAll(
    head.isUtf8 ? /[<>&]/g : /[<>&]|[^ -~]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`
  )

  return [...source.matchAll(jsonLd)].flatMap(
    ({0: script, 1: json = '', index}) => {
      const offset = index + script.lastIndexOf(json)
      const things = new Set(
        thingsIn(json)
          .filter((each) => !otherThing.test(String(each['@type'])))
          .map((each) => JSON.stringify(each))
      )
      const open: Array<{start: number; field?: RegExpExecArray}> = []
      const edits: Edit[] = []

      for (const token of things.size > 0 ? json.matchAll(jsonToken) : []) {
        if (token[0] === '{') open.push({start: token.index})
        else if (token[0] !== '}') {
          if (
            /"description"\s*:\s*$/.test(
              json.slice(Math.max(0, token.index - 40), token.index)
            )
          )
            open.at(-1)!.field = token
        } else {
          const {field, start} = open.pop()!
          const old = field && oneLine(JSON.parse(field[0]) as string)
          if (
            old &&
            old !== text &&
            isReplaced(old) &&
            things.has(
              JSON.stringify(JSON.parse(json.slice(start, token.index + 1)))
            )
          )
            edits.push({
              start: offset + field.index,
              end: offset + rangeOf(field).end,
              value
            })
        }
      }

      return edits
    }
  )
}

/** Tags are added after the last one of the head, so that a charset stays early. */
function additions(source: string, tags: string[]): Edit[] {
  if (tags.length === 0) return []
  let end = 0
  headToken.lastIndex = 0
  for (let match; (match = headToken.exec(source));)
    if (match[1]) end = headToken.lastIndex

  const closing = /^\s*<\?xml/.test(source) ? '/>' : '>'
  return [
    {start: end, end, value: tags.map((tag) => `<${tag}${closing}`).join('')}
  ]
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
