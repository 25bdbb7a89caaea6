import {countWhile} from '@unified-topic/core'
import {originOf, type Block} from '@unified-topic/core/prose'
import type {ElementContent, Root, RootContent, Text} from 'hast'
import {originalOf, rangeOfNode, type Layout} from './layout.js'
import type {End} from './opening.js'
import {isMark} from './treatment.js'

/** The part of a page that some text goes to. */
type Half = 'excerpt' | 'rest'

/** Elements that mean something with nothing in them. */
const textless = /^(?:br|td|th|wbr)$/

/** Part a page in two at an end; only what its final blocks have is shown, with the elements around it. */
export function halvesOf(
  layout: Layout,
  blocks: Block[],
  end: End | undefined
): Record<Half, Root> {
  const values: Map<Text, Record<Half, string>> = new Map()
  const pictures = new Map<string | undefined, Half>()
  const last = end ? blocks.indexOf(end.block) : -1
  let cut = 0

  for (const [index, block] of blocks.entries()) {
    const length = index < last ? Infinity : index === last ? end!.length : -1
    dealText(
      layout,
      block,
      length,
      index === last && end!.isCut ? '…' : '',
      values
    )

    for (const {start, url} of block.marks.filter(
      ({type}) => type === 'image'
    )) {
      const half = start <= length ? 'excerpt' : 'rest'
      pictures.set(url, half)
      if (half === 'excerpt') cut = Math.max(cut, Number(url) + 1 || 0)
    }

    if (index <= last)
      cut = Math.max(
        cut,
        block.locate(Math.min(length, block.text.length) - 1)?.end ?? 0
      )
  }

  const halfAt = (node: RootContent): Half =>
    rangeOfNode(node).start < cut ? 'excerpt' : 'rest'

  function pick(node: RootContent, half: Half): ElementContent[] {
    if (node.type === 'text') {
      const value =
        node.value.trim() === '' && halfAt(node) === half
          ? node.value
          : values.get(node)?.[half]
      return value && (node.value.trim() !== '' || halfAt(node) === half)
        ? [{type: 'text', value}]
        : []
    }

    if (node.type !== 'element') return []
    const whole = layout.wholes.get(node)
    // Many excerpts stand on one page, and none has its footnotes there.
    if (whole)
      return pictures.get(String(node.properties.src)) === half &&
        !(half === 'excerpt' && isMark(whole))
        ? [whole]
        : []

    const picked = node.children.map((child) => pick(child, half))
    const children = picked.flat()
    const original = originalOf(node)
    if (!original) return children
    if (
      !children.some(isVisible) &&
      !(textless.test(node.tagName) && halfAt(node) === half)
    )
      return []

    const {properties, tagName} = original
    const passed =
      tagName === 'ol'
        ? node.children
            .slice(
              0,
              picked.findIndex((each) => each.some(isVisible))
            )
            .filter(({type}) => type === 'element').length
        : 0
    return [
      {
        type: 'element',
        tagName,
        properties:
          passed > 0
            ? {...properties, start: Number(properties.start ?? 1) + passed}
            : properties,
        children
      }
    ]
  }

  function rootOf(half: Half): Root {
    const children = layout.tree.children.flatMap((child) => pick(child, half))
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

/** Give each text node what is left of it in a block, of which `length` characters are the excerpt's. */
function dealText(
  layout: Layout,
  block: Block,
  length: number,
  ellipsis: string,
  values: Map<Text, Record<Half, string>>
): void {
  const {locate, text} = block
  const resume =
    length > 0 && length < text.length
      ? length + /^\s*/.exec(text.slice(length, length + 200))![0].length
      : length
  const seen = new Set<Text>()
  const origin = originOf(block)

  for (
    let index = 0;
    index < text.length;
    index = index === length ? resume : index
  ) {
    const node = layout.textAt(locate(index)?.start)
    const half = index < length ? 'excerpt' : 'rest'
    const limit = Math.min(text.length, index < length ? length : Infinity)
    // A run at once keeps a long text from becoming a chain of single characters.
    const size = node
      ? countWhile(
          {length: limit - index},
          (_, at) =>
            (locate(index + at)?.start ?? Infinity) < rangeOfNode(node).end
        )
      : 0
    const end = index + Math.max(1, size)

    if (node) {
      const value = values.get(node) ?? {excerpt: '', rest: ''}
      // A block has lost the space at its edges, which parts it from a picture there.
      const before = seen.has(node)
        ? ''
        : value[half]
          ? '\n'
          : index === 0
            ? marginOf(
                layout.source.slice(rangeOfNode(node).start, origin?.start),
                block,
                0
              )
            : ''
      const after =
        end === text.length
          ? marginOf(
              layout.source.slice(origin?.end, rangeOfNode(node).end),
              block,
              text.length
            )
          : ''
      value[half] +=
        before +
        text.slice(index, end).replaceAll('\v', '') +
        (end === length ? ellipsis : '') +
        after
      values.set(node, value)
      seen.add(node)
    }

    index = end
  }
}

function marginOf(dropped: string, {marks}: Block, at: number): string {
  return /^\s+$/.test(dropped) &&
    marks.some(({start, type}) => type === 'image' && start === at)
    ? dropped
    : ''
}

function isVisible(node: ElementContent): boolean {
  return node.type === 'element'
    ? node.tagName !== 'br'
    : node.value.trim() !== ''
}
