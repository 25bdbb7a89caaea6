import type {Range} from '@unified-topic/common'
import {offsetsOf, originOf, type Block} from '@unified-topic/prose'
import type {
  Element,
  ElementContent,
  Parents,
  Root,
  RootContent,
  Text
} from 'hast'
import {isStruck, scopeOf} from 'rehype-topic/internal'
import {rangeOfNode, type Layout} from './layout.js'
import type {Opening} from './opening.js'

/** The part of a page that some text goes to. */
type Half = 'excerpt' | 'rest'

/** A page's blocks as its reader gave them, and as they are with all syntax removed. */
export interface Blocks {
  read: Block[]
  final: Block[]
}

/** Above the excerpt, only these are content; the title, badges and bylines are the layout's to show. */
const keptAbove = /^(?:aside|code|listItem|quote|table)$/

/** Elements that mean something with no text in them. */
const textless = /^(?:br|hr|img|input|td|th)$/

/** Deal the text of a tree out to the excerpt and the rest, each with the elements around it. */
export function halvesOf(
  layout: Layout,
  content: Parents,
  blocks: Blocks,
  opening: Opening
): Record<Half, Root> {
  const values = dealText(layout, blocks, opening)
  const shown = new Set(
    blocks.final.flatMap(({marks}) => marks.map(({picture}) => picture))
  )
  const unshown = new Set(
    blocks.read.flatMap(({marks}) =>
      marks
        .filter(({picture}) => picture && !shown.has(picture))
        .map(({url}) => url)
    )
  )
  const ranges = takenRanges(opening, blocks.final)
  const start = ranges[0]?.start ?? 0

  /** A node with no text of a block goes by its place. */
  function halfAt(node: RootContent): Half | undefined {
    const offset = rangeOfNode(node).start
    if (offset < start) return
    return ranges.some((range) => range.start <= offset && offset < range.end)
      ? 'excerpt'
      : 'rest'
  }

  function pick(node: RootContent, half: Half): ElementContent | undefined {
    if (node.type === 'text') {
      const dealt = values.get(node)
      const value = dealt
        ? dealt[half]
        : node.value.trim() === '' && halfAt(node) === half
          ? node.value
          : ''
      return value ? {type: 'text', value} : undefined
    }

    if (node.type !== 'element') return
    const {properties, tagName} = node

    if (scopeOf(node).hidden) {
      return half === 'rest' && halfAt(node) === half && showsInBody(node)
        ? node
        : undefined
    }

    const children = childrenOf(node, half)
    const isOwn =
      textless.test(tagName) &&
      halfAt(node) === half &&
      !(tagName === 'img' && unshown.has(String(properties.src)))
    return isOwn || children.some(isVisible)
      ? {type: 'element', tagName, properties, children}
      : undefined
  }

  function childrenOf(parent: Parents, half: Half): ElementContent[] {
    const children: RootContent[] = parent.children
    return children.flatMap((child) => pick(child, half) ?? [])
  }

  function rootOf(half: Half): Root {
    const children = childrenOf(content, half)
    return {
      type: 'root',
      children: children.slice(
        Math.max(0, children.findIndex(isVisible)),
        children.findLastIndex(isVisible) + 1
      )
    }
  }

  return {excerpt: rootOf('excerpt'), rest: rootOf('rest')}
}

/** Give each text node what is left of it in the final blocks. */
function dealText(
  layout: Layout,
  {final, read}: Blocks,
  {cut, taken}: Opening
): Map<Text, Record<Half, string>> {
  const values = new Map<Text, Record<Half, string>>()
  const code = new Set(
    read
      .filter(({role}) => role === 'code')
      .map((block) => layout.textAt(block.locate(0)?.start))
  )
  const nodesOf = (block: Block) =>
    layout.textsIn(
      offsetsOf(block.position) ?? originOf(block) ?? {start: 0, end: 0}
    )
  const lastBlocks = new Map<Text, Block>()
  let isAbove = taken.size > 0

  for (const block of read)
    for (const node of nodesOf(block)) values.set(node, {excerpt: '', rest: ''})

  for (const block of final) {
    isAbove &&= !taken.has(block)
    const length = taken.get(block) ?? 0
    if (block.role === 'excerptEnd' || (isAbove && !keptAbove.test(block.role)))
      continue

    if (block.role === 'code') {
      // The rest of what has this role is syntax, such as an import or a fence.
      const nodes = nodesOf(block)
      if (nodes.some((node) => code.has(node)))
        for (const node of nodes)
          values.get(node)![taken.has(block) ? 'excerpt' : 'rest'] = node.value
      continue
    }

    const resume =
      length + /^\s*/.exec(block.text.slice(length, length + 200))![0].length

    for (
      let index = 0;
      index < block.text.length;
      index = index + 1 === length ? resume : index + 1
    ) {
      const node = layout.textAt(block.locate(index)?.start)
      const value = node && values.get(node)
      if (!value) continue

      const half = index < length ? 'excerpt' : 'rest'
      if (lastBlocks.get(node) !== block && value[half]) value[half] += '\n'
      lastBlocks.set(node, block)
      // Appending a whole run at once keeps a long text from becoming a chain of single characters.
      const end = runEnd(
        block,
        index,
        index < length ? length : block.text.length,
        rangeOfNode(node)
      )
      value[half] +=
        block.text.slice(index, end) +
        (block === cut && end === length ? '…' : '')
      index = end - 1
    }
  }

  return values
}

function runEnd(
  block: Block,
  start: number,
  limit: number,
  node: Range
): number {
  let end = start + 1
  while (end < limit && (block.locate(end)?.start ?? Infinity) < node.end) end++
  return end
}

function takenRanges({marked, taken}: Opening, blocks: Block[]): Range[] {
  const ranges = [...taken].flatMap(([block, length]) => {
    const start = originOf(block)?.start
    const end = block.locate(length - 1)?.end
    // A picture at the very end of a whole block belongs to it.
    return start === undefined || end === undefined
      ? []
      : {start, end: end + Number(length === block.text.length)}
  })
  if (!marked || ranges.length === 0) return ranges

  const marker = blocks[blocks.indexOf([...taken.keys()].at(-1)!) + 1]
  return [
    {
      start: ranges[0]!.start,
      end: marker?.position?.start.offset ?? ranges.at(-1)!.end
    }
  ]
}

/** Struck text and footnotes are no prose, but a reader of the whole page sees them. */
function showsInBody(element: Element): boolean {
  return (
    isStruck(element) ||
    element.properties.dataFootnoteRef !== undefined ||
    element.properties.dataFootnotes !== undefined
  )
}

function isVisible(node: ElementContent): boolean {
  return node.type === 'element'
    ? node.tagName !== 'br'
    : node.value.trim() !== ''
}
