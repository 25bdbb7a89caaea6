import {findFrontMatter} from '@unified-topic/core/page'
import {
  Builder,
  offsetsOf,
  positionsIn,
  walk,
  type Prose,
  type ReadContext,
  type Scope
} from '@unified-topic/core/prose'
import type {Element, Nodes, Parents, Root} from 'hast'
import {select} from 'hast-util-select'
import {checkNesting, elementsIn} from './elements.js'
import {headOf} from './head.js'
import {ignoredElements, ignoredNodes} from './ignore.js'
import {findContent, type Content} from './main-content.js'
import {kindOf} from './names.js'
import {RawHtml, withTags} from './raw.js'
import {scopeOf} from './scope.js'
import {emojiOf, isStruck} from './tags.js'

/** Read a hast tree into blocks, lazily and without changing it. */
export function readHast(
  tree: Root,
  context: ReadContext,
  content = contentOf(tree, context.settings.mainSelector)
): Prose {
  const {settings, source} = context
  const {root, opening, inLayout} = content
  const builder = new Builder(context)
  const raw = new RawHtml(builder)
  const isIgnored = ignoredNodes(settings.ignore)
  const selected = ignoredElements(settings.ignore, tree)

  function handle(
    node: Nodes,
    index: number,
    parent?: Nodes
  ): Scope | undefined {
    if (selected.has(node) || isIgnored(node, index, parent)) return
    if (node === root) return {block: true, loose: inLayout}

    switch (node.type as string) {
      case 'element':
        return element(node as Element, parent)
      case 'text':
        return void builder.text(valueOf(node), node.position)
      case 'comment':
        return void builder.comment(valueOf(node), node.position)
      // What remark-rehype leaves unparsed.
      case 'raw':
        return void raw.read(valueOf(node), node.position)
      default:
        return raw.scopeOfJsx(node)
    }
  }

  function element(
    node: Element,
    parent: Nodes | undefined
  ): Scope | undefined {
    if (node.tagName === 'br') return void raw.lineBreak(node.position)
    if (node.tagName === 'hr') return void builder.place('rule', node.position)
    const emoji = emojiOf(node)
    if (emoji && !settings.keepTags)
      return void builder.text(emoji, node.position)
    const scope = scopeOf(node)
    // The wrappers that an introduction came out of were layout too.
    if (inLayout && !parent) scope.loose ??= true
    // A credit that opens a paragraph is no part of its first sentence.
    if (
      scope.formatting?.type === 'meta' &&
      builder.recent.trim() === '' &&
      kindOf(node) === 'caption'
    )
      return {role: 'caption'}
    if (settings.keepTags && isStruck(node)) scope.hidden = false
    if (node.tagName === 'li') scope.ordinal = ordinalOf(node, parent)
    return settings.keepTags ? withTags(scope, ...tagsOf(node, source)) : scope
  }

  const declared = headOf(tree)
  // A page that leads elsewhere at once has nothing to say.
  const isStub = /^\s*[0-5]\s*[;,].*url/i.test(
    declared.head?.get('refresh') ?? ''
  )

  return {
    blocks: walk<Nodes>(isStub ? [] : [...opening, root], builder, handle),
    source,
    // A page with front matter is a template still.
    dialect: isRendered(context) ? 'html' : undefined,
    matter: context.matter,
    ...declared,
    toPosition: source === undefined ? undefined : positionsIn(source)
  }
}

function isRendered({source = ''}: ReadContext): boolean {
  return !findFrontMatter(source)
}

/** Find the part of a page to read; one that lacks the chosen element is searched as usual, since a site has many layouts. */
export function contentOf(
  tree: Root,
  mainSelector: string | undefined
): Content {
  if (mainSelector === undefined) return findContent(tree)
  checkNesting(tree)
  const root = select(mainSelector, tree)
  return root
    ? {root, opening: [], inLayout: false, isSettled: true}
    : {...findContent(tree), isSettled: false}
}

const ordinals = new WeakMap<Parents, number>()

function ordinalOf(item: Element, list: Nodes | undefined): number | undefined {
  if (list?.type !== 'element' || list.tagName !== 'ol') return

  if (!ordinals.has(item)) {
    const start = Number(list.properties.start ?? 1)
    for (const [index, each] of elementsIn(list).entries())
      ordinals.set(each, start + index)
  }

  return ordinals.get(item)
}

/** Get the tags of an element as written, or bare ones where the source has none. */
function tagsOf(node: Element, source: string | undefined): [string, string] {
  const range = offsetsOf(node.position)
  const written = (range && source?.slice(range.start, range.end)) ?? ''
  const open = /^<([^\s/>]+)(?:"[^"]*"|'[^']*'|[^"'>])*>/.exec(
    written.slice(0, 10_000)
  )

  return open?.[1]!.toLowerCase() === node.tagName
    ? [open[0], open[1]]
    : [`<${node.tagName}>`, node.tagName]
}

function valueOf(node: Nodes): string {
  return 'value' in node ? node.value : ''
}
