import {
  offsetsOf,
  roleOfContainer,
  type Builder,
  type Formatting,
  type Prose,
  type Scope
} from '@unified-topic/core/prose'
import type {Image, ImageReference, List, Nodes} from 'mdast'
import type {RawHtml} from 'rehype-topic/raw'
import type {Node, Position} from 'unist'
import {commentIn} from './comments.js'

/** What handlers share while one tree is read. */
export interface State {
  builder: Builder
  raw: RawHtml
  prose: Pick<Prose, 'dialect'>
  source: string | undefined
  /** Find the URL of a link definition. */
  resolve(identifier: string): string | undefined
}

/** A function that adds a leaf's text, or gives the scope of a parent's children. */
export type Handler<Kind = Nodes> = (
  node: Kind,
  state: State,
  index: number,
  parent: Nodes | undefined
) => Scope | undefined

type Handlers = {[Kind in Nodes as Kind['type']]?: Handler<Kind>}

type Literal = Node & {value: string}

const nothing: Handler<Node> = () => undefined

const standard: Handlers = {
  blockquote: () => ({role: 'quote'}),
  break: (node, {raw}) => void raw.lineBreak(node.position),
  code(node, state) {
    // HTML that is indented for looks, inside an element that spans blank lines.
    const isHtml = !node.lang && node.value.startsWith('<') && state.raw.isOpen
    const fenced = /^\s*(?:```|~~~)/.test(
      written(node, state)?.slice(0, 20) ?? '```'
    )
    if (isHtml && !fenced) return void state.raw.read(node.value, node.position)
    return leaf({role: 'code'}, node, state)
  },
  definition: nothing,
  delete(node, state) {
    if (state.builder.context.settings.keepMd)
      return inline({type: 'other'}, node, state, '~~')
    // GFM takes the `~2~` of `H~2~O` for struck text.
    const isLowered =
      /^~[^\s~]+~$/.test(written(node, state) ?? '') &&
      /\S$/.test(state.builder.recent)
    return isLowered ? {formatting: {type: 'subscript'}} : {hidden: true}
  },
  emphasis: (node, state) => inline({type: 'emphasis'}, node, state, '*'),
  footnoteDefinition: nothing,
  footnoteReference: nothing,
  heading: (node, state) => ({
    role: 'heading',
    depth: node.depth,
    formatting: linePrefix(node.children[0]?.position, state)
  }),
  html: (node, {raw}) => void raw.read(node.value, node.position),
  image: (node, state) => image(node, node.url, state),
  imageReference: (node, state) =>
    image(node, state.resolve(node.identifier), state),
  inlineCode(node, state) {
    const [, open = '`'] =
      /^(`+(?: (?=`))?)/.exec(written(node, state) ?? '') ?? []
    const close = [...open].reverse().join('')
    const syntax = {kind: 'markdown', open, close} as const
    const origin = offsetsOf(node.position)
    return leaf({formatting: {type: 'code', syntax, origin}}, node, state)
  },
  link: (node, state) => inline({type: 'link', url: node.url}, node, state, ''),
  linkReference(node, state) {
    // Where GFM is not parsed, a footnote of one word passes for a link definition.
    if (node.identifier.startsWith('^')) return
    return inline(
      {type: 'link', url: state.resolve(node.identifier)},
      node,
      state,
      ''
    )
  },
  list: () => ({block: true}),
  listItem: (_, __, index, parent) => {
    const {ordered, start} = parent as List
    return {
      role: 'listItem',
      ordinal: ordered ? (start ?? 1) + index : undefined
    }
  },
  paragraph: (node, state) => ({
    block: true,
    formatting: linePrefix(node.position, state)
  }),
  strong: (node, state) => inline({type: 'strong'}, node, state, '**'),
  table: () => ({role: 'table'}),
  tableCell: () => ({spaced: true}),
  tableRow: (_, __, index) => ({block: true, header: index === 0}),
  text: (node, {builder}) => void builder.text(node.value, node.position),
  thematicBreak: (node, {builder}) => void builder.place('rule', node.position)
}

const expression: Handler<Literal> = (node, {builder, prose}) => {
  const comment = commentIn(node)
  if (comment !== undefined) return void builder.comment(comment, node.position)

  // The dialect of MDX finds its words, if they can be known.
  prose.dialect = 'mdx'
  const frame = builder.open({block: node.type === 'mdxFlowExpression'})
  builder.text(`{${node.value}}`, node.position)
  builder.close(frame)
  return undefined
}

/** The nodes of MDX, directives and math, whose types we do not depend on. */
const extensions: Record<string, Handler<never>> = {
  containerDirective: ({name}: Node & {name: string}) =>
    roleOfContainer(name) === 'paragraph' ? {block: true} : {role: 'aside'},
  defListTerm: () => ({role: 'label'}),
  defListDescription: () => ({role: 'listItem'}),
  inlineMath(node: Literal, state) {
    // In `$12 or $15` these are prices, though the parser saw a formula.
    const isPrice = /^\d[^]*\s$/.test(node.value)
    const value = isPrice ? `$${node.value}$` : node.value
    return leaf(
      isPrice ? {} : {formatting: {type: 'code'}},
      {...node, value},
      state
    )
  },
  leafDirective: nothing,
  mdxFlowExpression: expression,
  mdxJsxFlowElement: (node: Node, {raw}) => raw.scopeOfJsx(node),
  mdxJsxTextElement: (node: Node, {raw}) => raw.scopeOfJsx(node),
  mdxTextExpression: expression,
  textDirective(node: Node & {name: string; children: Node[]}, {builder}) {
    // With no label it is a colon in the prose, as in `10:30`.
    if (node.children.length === 0) builder.text(':' + node.name, node.position)
    return {}
  }
}

const handlers = new Map(Object.entries({...standard, ...extensions})) as Map<
  string,
  Handler
>

/** Get the handler of a node; of an unknown one only the children are read. */
export function handlerOf(node: Nodes): Handler {
  return handlers.get(node.type) ?? ('children' in node ? () => ({}) : nothing)
}

function leaf(scope: Scope, node: Literal, {builder}: State): undefined {
  const frame = builder.open(scope)
  builder.text(node.value, node.position)
  builder.close(frame)
}

/** Make the scope of an inline parent, whose syntax is what lies around its children. */
function inline(
  formatting: Formatting,
  node: Node & {children: Node[]},
  {builder, source}: State,
  marker: string
): Scope {
  const origin = offsetsOf(node.position)
  if (!builder.context.settings.keepMd)
    return {formatting: {...formatting, origin}}

  const first = offsetsOf(node.children[0]?.position)
  const last = offsetsOf(node.children.at(-1)?.position)
  const [open, close] =
    source !== undefined && origin && first && last
      ? [
          source.slice(origin.start, first.start),
          source.slice(last.end, origin.end)
        ]
      : marker
        ? [marker, marker]
        : ['[', `](${formatting.url ?? ''})`]

  return {
    formatting: {...formatting, origin, syntax: {kind: 'markdown', open, close}}
  }
}

function image(
  node: Image | ImageReference,
  url: string | undefined,
  state: State
): Scope {
  const alt = node.alt ?? undefined
  const open = written(node, state) ?? `![${alt ?? ''}](${url ?? ''})`
  const syntax = {kind: 'markdown', open, close: ''} as const
  const origin = offsetsOf(node.position)
  return {formatting: {type: 'image', url, picture: {alt}, syntax, origin}}
}

/** Get the `#`, `>` or bullet before a block, for `keepMd`. */
function linePrefix(
  position: Position | undefined,
  {builder, source}: State
): Formatting | undefined {
  const end = position?.start.offset
  if (!builder.context.settings.keepMd || source === undefined || !end) return

  const line = /[^\r\n]*$/.exec(source.slice(Math.max(0, end - 200), end))![0]
  const open = /^[\s#>*+\-\d.)]+$/.test(line) ? line.trimStart() : ''
  return open
    ? {type: 'other', syntax: {kind: 'markdown', open, close: ''}}
    : undefined
}

function written(node: Node, {source}: State): string | undefined {
  const range = offsetsOf(node.position)
  return range && source?.slice(range.start, range.end)
}
