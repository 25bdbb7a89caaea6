import {lettersOf} from '@unified-topic/core'
import {nowhere} from '../../built/addresses.js'
import {partsOf} from '../../built/outline.js'
import type {BuiltPage} from '../../built/page.js'
import {unpack} from '../../packed.js'
import {escape} from '../markdown.js'
import {withAddresses} from './links.js'

/** Get the heading and the body of a page's copy, without the theme. */
export function markdownOf(
  {head, markdown, outline, theme}: BuiltPage,
  title: string,
  url: string
): {heading: string; body: string} {
  const all = unpack(markdown!)
  const own = new Set(partsOf(outline, theme))
  const parts = partsOf(outline).flatMap((part, index) =>
    own.has(part) && all[index]
      ? {rank: part.rank, text: part.text, markdown: all[index]}
      : []
  )
  // A top heading may say more than the title, as in `Class Kiln`.
  const top = parts
    .filter(({rank}) => rank > 0)
    .slice(0, 2)
    .find(({rank, text}) =>
      rank === 1
        ? lettersOf(text).includes(lettersOf(title))
        : lettersOf(text) === lettersOf(title)
    )
  const blocks = parts
    .filter((part) => part !== top)
    .map(({markdown}) => markdown)
  while (blocks.at(-1) === '---') blocks.pop()
  while (blocks[0] === '---') blocks.shift()

  const address = new URL(url, nowhere)
  const base = URL.parse(head.base ?? '', address) ?? address
  const resolved = (markdown: string) =>
    withAddresses(
      markdown,
      (href) => URL.parse(href, base)?.href.replace(nowhere, '/') ?? href
    )
  return {
    heading:
      top?.markdown.startsWith('# ') && lettersOf(top.text) !== lettersOf(title)
        ? resolved(top.markdown)
        : `# ${escape(title)}`,
    body: resolved(blocks.join('\n\n'))
  }
}
