import {matchAt} from '../index.js'
import {braces} from './kinds/braces.js'
import {fenced} from './kinds/fenced.js'
import {headers} from './kinds/headers.js'
import {headless} from './kinds/headless.js'
import type {FrontMatter} from './kinds/kind.js'
import {org} from './kinds/org.js'
import {titleBlock} from './kinds/title-block.js'

const kinds = [fenced, braces, org, headless, headers, titleBlock]

const comments = [
  '<!--[^]{0,5000}?-->',
  String.raw`\{#[^]{0,5000}?#\}`,
  String.raw`\{\{?-? ?/\*[^]{0,5000}?\*/ ?-?\}\}?`,
  String.raw`\{%-? ?comment ?-?%\}[^]{0,5000}?endcomment ?-?%\}`,
  String.raw`\[(?://|comment)\]: .*`
]

/** What authors leave above their front matter. */
const margin = new RegExp(
  String.raw`\s*(?:(?:${comments.join('|')})\s*){0,10}`,
  'y'
)

/** An opening fence over a key, which no front matter follows unless a fence closes it. */
export const unclosed = /^\s*(?:---|\+\+\+)[ \t]*[\r\n]+[\w-]+ ?[:=]/

/** Template tags, which may print the front matter that stands in them. */
const leadingTags = /^(?:\s*(?:\{[{%][^]*?[%}]\}|<%[^]*?%>))+\s*/

/** A fence over a key near the top, or a first line that begins as data does. */
const traces = [
  /^(?:\s*(?:#|\/\/).*[\r\n])*\s*(?:-{3,}|\+{3,}|;{3,}|—+).{0,20}[\r\n]\s*(?:#.*[\r\n]\s*)*["']?[\w-]+["']? ?[:=]/,
  /^(?:[\w-]+ ?(?::\s|= ?["'[\d])|#\+|\{\s*["}]|"[\w-]+" ?:|\+\+\+|;;;|--- ?[a-z]+\s*[\r\n])/
]

/** Find a page's front matter, in any of the ways that generators write it. */
export function findFrontMatter(source: string): FrontMatter | undefined {
  const start = textStart(source)

  for (const kind of kinds) {
    const found = kind(source, start)
    if (found) return found
  }

  return undefined
}

/** Tell whether a page in which none was found begins like front matter all the same. */
export function mayHaveFrontMatter(source: string): boolean {
  const start = textStart(source)
  const head = source.slice(start, start + 2000).replace(leadingTags, '')
  return traces.some((trace) => trace.test(head))
}

function textStart(source: string): number {
  return matchAt(margin, source, 0)![0].length
}
