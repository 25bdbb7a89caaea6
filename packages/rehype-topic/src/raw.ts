import type {Range} from '@unified-topic/core'
import {
  align,
  componentKind,
  offsetsOf,
  type Builder,
  type Frame,
  type Scope
} from '@unified-topic/core/prose'
import type {Element} from 'hast'
import {Tokenizer, TokenizerMode, type Token} from 'parse5'
import {find, html} from 'property-information'
import type {Node, Position} from 'unist'
import {ignoredElements, ignoredNodes} from './ignore.js'
import {scopeOf} from './scope.js'
import {emojiOf, handlers, isStruck, voidTags} from './tags.js'

interface Attribute {
  name?: string
  value?: unknown
}

/** Elements whose content is not markup. */
const rawTextTags = /^(?:script|style|textarea|title|xmp)$/

/** As in `{@code <b>`, where markup is text. */
const inInlineTag = /\{@\w+ [^}]*$/

/** The opening of a page is looked for in this many characters. */
const leadReach = 10_000

/** Elements that the next one of their kind closes. */
const unclosedTags = /^(?:p|li|dd|dt|td|th|tr)$/

/**
 * Reads the HTML inside Markdown, tag by tag.
 *
 * It comes in pieces with Markdown between them, so no piece is a tree of its own.
 */
export class RawHtml {
  readonly #builder: Builder
  #lead: number | undefined
  readonly #elements = new WeakMap<Scope, Element>()

  constructor(builder: Builder) {
    this.#builder = builder
  }

  /** Whether an element is open around this point. */
  get isOpen(): boolean {
    return this.#builder.frames.some((frame) => frame.scope.tagName)
  }

  /** Read one piece. */
  read(value: string, position: Position | undefined): void {
    const builder = this.#builder
    // Inside a component, or an element that asks for it, Markdown counts with no blank lines around it.
    const unparsed =
      /^\s*<(?:[A-Z][a-z][^]*[\r\n]|\w+\s[^<>]*\bmarkdown\b)/.test(
        value.slice(0, 1000)
      )
    const originOf = locator(value, position, builder.context.source)
    let text = ''
    let textStart = 0

    const flush = (end: number) => {
      builder.text(text, position, originOf(textStart, end))
      if (unparsed && /\S/.test(text)) builder.markUnparsed()
      text = ''
    }

    const inCodeSpan = () =>
      unparsed &&
      builder.recent
        .split(/[\r\n]/)
        .at(-1)!
        .split('`').length %
        2 ===
        0
    const onText = (token: Token.CharacterToken) => void (text += token.chars)
    const around =
      <Kind extends {location: Token.Location | null}>(
        handle: (token: Kind, written: string, origin?: Range) => void
      ) =>
      (token: Kind) => {
        const {startOffset, endOffset} = token.location!
        flush(startOffset)
        textStart = endOffset
        handle(
          token,
          value.slice(startOffset, endOffset),
          originOf(startOffset, endOffset)
        )
      }

    const tokenizer: Tokenizer = new Tokenizer(
      {sourceCodeLocationInfo: true},
      {
        onStartTag: around((token: Token.TagToken, written, origin) => {
          if (inCodeSpan()) return builder.text(written, position, origin)
          if (this.#isText(token, written))
            builder.text(written, position, origin)
          else this.#open(token, written, position, origin)
          if (rawTextTags.test(token.tagName) && !token.selfClosing)
            tokenizer.state = TokenizerMode.RAWTEXT
        }),
        onEndTag: around((token: Token.TagToken, written, origin) =>
          inCodeSpan()
            ? builder.text(written, position, origin)
            : this.#close(token.tagName)
        ),
        onComment: around((token: Token.CommentToken, written, origin) =>
          inInlineTag.test(builder.recent)
            ? builder.text(written, position, origin)
            : builder.comment(token.data, position)
        ),
        onDoctype: around(() => undefined),
        onCharacter: onText,
        onWhitespaceCharacter: onText,
        onNullCharacter: () => undefined,
        onEof: () => flush(value.length)
      }
    )

    tokenizer.write(value, true)
  }

  /** Read a `<br>`; two in a row end a paragraph, on pages that have no others. */
  lineBreak(
    position: Position | undefined,
    origin = offsetsOf(position)
  ): void {
    const builder = this.#builder
    const {keepNewlines, keepTags, keepWhitespace} = builder.context.settings

    if (/\v\s*$/.test(builder.recent)) {
      builder.close(builder.open({block: true}))
      return
    }

    if (keepTags) {
      const written =
        origin && builder.context.source?.slice(origin.start, origin.end)
      const tag = written?.startsWith('<') ? written : '<br>'
      builder.close(builder.open(withTags({}, tag, 'br')))
    }

    // Unlike a line ending, a vertical tab separates words in every script.
    builder.text(keepNewlines || keepWhitespace ? '\n' : '\v', position, origin)
  }

  /** Find the scope of an MDX element, which is HTML or a component. */
  scopeOfJsx(node: Node): Scope | undefined {
    if (!node.type.startsWith('mdxJsx')) return
    const {name, attributes} = node as Node & {
      name: string | null
      attributes: Attribute[]
    }
    if (name === 'br') return void this.lineBreak(node.position)

    const range = offsetsOf(node.position)
    const written =
      range && this.#builder.context.source?.slice(range.start, range.end)
    if (
      node.type === 'mdxJsxTextElement' &&
      written &&
      isEmptyComponent(written)
    ) {
      return void this.#builder.text(written, node.position)
    }

    const scope = this.#scopeOf(toElement(name ?? '', attributes), range?.end)
    if (node.type === 'mdxJsxFlowElement') scope.block = true
    return scope
  }

  /** Markdown takes `List<Item>` and the inside of `{{<note>}}` for tags. */
  #isText(
    {attrs, selfClosing, tagName}: Token.TagToken,
    written: string
  ): boolean {
    const before = this.#builder.recent
    const isUnknown =
      attrs.length === 0 && /^<[A-Z](?:[a-z]\w*)?>$/.test(written)

    return (
      (before.includes('{') &&
        (before.endsWith('{{') || inInlineTag.test(before))) ||
      // It may stand for a word, which the dialect of MDX decides.
      (isEmptyComponent(written) && !this.#builder.context.settings.keepTags) ||
      (isUnknown &&
        /[a-z\d]$/.test(before) &&
        !selfClosing &&
        !handlers.has(tagName) &&
        !voidTags.has(tagName) &&
        !/^[us]$/.test(tagName))
    )
  }

  #open(
    token: Token.TagToken,
    written: string,
    position?: Position,
    origin?: Range
  ): void {
    const builder = this.#builder
    const {tagName} = token
    if (tagName === 'br') return this.lineBreak(position, origin)
    if (tagName === 'hr') return builder.place('rule', position)
    if (
      unclosedTags.test(tagName) &&
      builder.frames.at(-1)!.scope.tagName === tagName
    ) {
      this.#close(tagName)
    }

    const name = written.slice(1, 1 + tagName.length)
    const isComponent = /^[A-Z][a-z]/.test(name) && !handlers.has(tagName)
    const element = toElement(isComponent ? name : tagName, token.attrs)
    const emoji = emojiOf(element)
    if (emoji && !builder.context.settings.keepTags)
      return builder.text(emoji, position, origin)

    const end =
      isComponent && origin
        ? builder.context.source
            ?.slice(0, leadReach)
            .indexOf(`</${name}>`, origin.end)
        : undefined
    let scope = this.#scopeOf(element, end)
    if (builder.context.settings.keepTags) {
      if (isStruck(element)) scope.hidden = false
      scope = Object.assign(scope, withTags(scope, written, name))
    }

    scope.tagName = tagName
    const frame = builder.open(scope)
    if (token.selfClosing || (voidTags.has(tagName) && !isComponent))
      builder.close(frame)
  }

  #close(tagName: string): void {
    // As in browsers, any heading's closing tag closes a heading.
    const matches = ({scope}: Frame) =>
      scope.tagName === tagName ||
      (/^h\d$/.test(tagName) && /^h\d$/.test(scope.tagName ?? ''))
    const frame = this.#builder.frames.findLast(matches)
    if (frame) this.#builder.close(frame)
  }

  /** Find where the component that holds the page's opening begins, if there is one. */
  get #leadStart(): number {
    const head = this.#builder.context.source?.slice(0, leadReach) ?? ''
    return (this.#lead ??=
      [...head.matchAll(/^<([A-Z]\w+)>/gm)].find(
        ([, name]) => componentKind(name!) === 'lead'
      )?.index ?? -1)
  }

  #isInSentence(end: number): boolean {
    const {context, recent, state} = this.#builder
    const after =
      context.source?.slice(end, end + 60).replace(/^<\/\w+>/, '') ?? ''
    return (
      state.role !== 'heading' &&
      /[\p{L},] $/u.test(recent) &&
      end !== -1 &&
      /^(?:[.,]| \p{Ll})/u.test(after)
    )
  }

  #scopeOf(element: Element, end = -1): Scope {
    const scope = scopeOf(element)
    // In the middle of a sentence, a badge or a piece of code is one of its words.
    if (
      componentKind(element.tagName) === 'hidden' &&
      element.tagName !== 'Comment' &&
      this.#isInSentence(end)
    )
      scope.hidden = false
    // Whatever its name, a component that ends before the opening is beside the text.
    if (end !== -1 && /^[A-Z]/.test(element.tagName) && end <= this.#leadStart)
      scope.role ??= 'aside'
    const {ignore} = this.#builder.context.settings
    if (!ignore) return scope

    // Selectors see the element with its ancestors, and nothing else.
    let tree = element
    for (const frame of this.#builder.frames.toReversed()) {
      const ancestor = this.#elements.get(frame.scope)
      if (ancestor) tree = {...ancestor, children: [tree]}
    }

    scope.hidden ||=
      ignoredElements(ignore, tree).has(element) ||
      ignoredNodes(ignore)(element)
    this.#elements.set(scope, element)
    return scope
  }
}

/** Add an element's tags to its scope, for `keepTags`. */
export function withTags(scope: Scope, open: string, name: string): Scope {
  const empty = voidTags.has(name.toLowerCase()) || open.endsWith('/>')
  const syntax = {kind: 'html', open, close: empty ? '' : `</${name}>`} as const
  return {...scope, formatting: {type: 'other', ...scope.formatting, syntax}}
}

function isEmptyComponent(written: string): boolean {
  return (
    /^<[A-Z][a-z][^<>]*\/>$/.test(written) && !/^<(?:Br|Hr|Img)\b/.test(written)
  )
}

function toElement(tagName: string, attributes: Attribute[]): Element {
  const properties: Element['properties'] = {}

  for (const {name, value} of attributes) {
    if (name === undefined) continue
    const info = find(html, name)
    const text = typeof value === 'string' ? value : ''
    properties[info.property] = info.spaceSeparated
      ? text.split(/\s+/)
      : name === 'hidden' || text
  }

  return {type: 'element', tagName, properties, children: []}
}

/** Map ranges of a node's value to the source, where its lines may have prefixes. */
function locator(
  value: string,
  position: Position | undefined,
  source: string | undefined
): (start: number, end: number) => Range | undefined {
  const range = offsetsOf(position)
  if (!range) return () => undefined
  const aligned = align(value, source?.slice(range.start, range.end) ?? value)

  return (start, end) => ({
    start: range.start + aligned(start).start,
    end: range.start + aligned(Math.max(start, end - 1)).end
  })
}
