import {checkDepth, countWhile, LimitError, type Range} from '../../index.js'
import type {Position} from 'unist'
import {isMarker, type Settings} from '../options.js'
import type {Block, Formatting, Mark, Role} from './block.js'
import {Draft} from './draft.js'
import {offsetsOf} from './position.js'
import {plainText} from './rich-text.js'

/** What a node does to the text inside it. */
export interface Scope extends Pick<
  Block,
  'box' | 'depth' | 'header' | 'loose' | 'ordinal'
> {
  /** Whether its edges end a block; a role implies this. */
  block?: boolean
  role?: Role
  hidden?: boolean
  /** Whether its edges separate words, as a table cell's do. */
  spaced?: boolean
  formatting?: Formatting | undefined
  /** What stands before its first part and between its parts, as the stroke of a fraction does. */
  signs?: [before: string, between: string]
  /** The name that a closing tag finds it by. */
  tagName?: string
}

/** A scope that is open. */
export interface Frame {
  scope: Scope
  /** What holds inside it, with all that it inherits. */
  state: Scope & {role: Role}
  mark?: Mark | undefined
  /** Whether it began in an earlier block. */
  carried?: boolean
  /** Whether a part of it has been read. */
  isBegun?: boolean
}

/** What a reader needs beside the tree. */
export interface ReadContext {
  settings: Settings
  source?: string | undefined
  /** The front matter, where a host has parsed that. */
  matter?: unknown
  /** What transformers took out of the tree, in document order. */
  removed?: readonly Removed[] | undefined
}

/** A heading or a comment that is no longer in the tree, with its place in the source. */
export interface Removed extends Range {
  heading?: Block
  comment?: string
}

/** Of nested roles the later one wins, so a list in an aside is an aside. */
const precedence: Role[] = [
  'paragraph',
  'listItem',
  'quote',
  'label',
  'heading',
  'table',
  'aside',
  'caption',
  'code'
]

/** A block with more would not fit in memory. */
const maxRuns = 400_000

const blockGap = /\n[ \t>]*\r?\n|\r[ \t>]*\r|<\/(?:p|div)>/i

/** Collects the text that a reader finds, and cuts it into blocks. */
export class Builder {
  /** Blocks that are complete and not yet taken. */
  readonly ready: Block[] = []
  readonly frames: Frame[] = [{scope: {}, state: {role: 'paragraph'}}]
  readonly context: ReadContext
  #draft: Draft
  #previous: Draft | undefined
  #restored = 0
  /** Whether words were left out since the last text. */
  #hasGap = false

  constructor(context: ReadContext) {
    this.context = context
    this.#draft = new Draft(context.source)
  }

  /** What holds at this point of the document. */
  get state(): Frame['state'] {
    return this.frames.at(-1)!.state
  }

  /** The end of the block's text so far. */
  get recent(): string {
    return this.#draft.tail
  }

  /** Enter a scope. */
  open(scope: Scope): Frame {
    checkDepth(this.frames.length - 1)
    this.#edge(scope)
    const outer = this.frames.at(-1)!

    if (outer.scope.signs) {
      this.text(outer.scope.signs[Number(outer.isBegun ?? false)]!)
      outer.isBegun = true
    }

    const frame: Frame = {scope, state: inherit(this.state, scope)}
    this.frames.push(frame)
    this.#startMark(frame)
    return frame
  }

  /** Leave a scope, and every scope left open inside it. */
  close(frame: Frame): void {
    const index = this.frames.lastIndexOf(frame)

    while (index > 0 && this.frames.length > index) {
      const last = this.frames.at(-1)!
      this.#edge(last.scope)
      this.frames.pop()
      this.#hasGap ||= Boolean(last.scope.hidden)
      if (!last.mark) continue
      last.mark.end = this.#draft.text.length

      // It was carried over from the block before, and got no text in this one.
      if (last.carried && this.#draft.text === '') {
        this.#draft.marks = this.#draft.marks.filter(
          (mark) => mark !== last.mark
        )
      }
    }
  }

  /** Add text. */
  text(value: string, position?: Position, origin = offsetsOf(position)): void {
    if (this.state.hidden || value === '') return
    if (origin && this.#isRestored(origin)) return
    this.reach(origin?.start)

    if (this.#draft.size >= maxRuns) {
      // Code says the same in two blocks.
      if (this.state.role === 'code') this.#flush()
      else
        throw new LimitError(
          `Cannot read a paragraph with more than the limit of ${maxRuns} runs of text`
        )
    }

    const {keepMd, keepTags} = this.context.settings
    if (this.#hasGap && /^[,;)]/.test(value)) this.#draft.trimEnd()
    this.#hasGap = false
    this.#draft.add(value, origin, position)
    this.#draft.markEscapes(keepMd || keepTags ? /[\\&]/ : /\\/)
  }

  /** Take note that the Markdown in this block is not parsed. */
  markUnparsed(): void {
    this.#draft.unparsed = true
  }

  /** Take note of a comment, which may end the excerpt. */
  comment(value: string, position?: Position): void {
    if (isMarker(value, this.context.settings))
      this.place('excerptEnd', position)
  }

  /** Add a block that only marks a place. */
  place(role: 'excerptEnd' | 'rule', position?: Position): void {
    if (this.state.hidden) return
    this.#flush()
    this.ready.push({
      ...plainText(''),
      role,
      tight: false,
      before: '',
      position
    })
  }

  /** End the document. */
  end(): void {
    this.#flush()
    this.reach(Infinity)
  }

  /** Put back the blocks that were removed from before an offset. */
  reach(offset: number | undefined): void {
    const {removed = [], settings} = this.context

    for (let next; (next = removed[this.#restored]); this.#restored++) {
      if (offset === undefined || next.end > offset) return

      if (next.heading) {
        this.#flush()
        this.ready.push(next.heading)
      } else if (isMarker(next.comment!, settings)) {
        this.place('excerptEnd')
      }
    }
  }

  /** Tell whether some text belongs to a heading that is put back whole. */
  #isRestored(origin: Range): boolean {
    const {removed = []} = this.context
    const last =
      removed[countWhile(removed, ({start}) => start < origin.end) - 1]
    return last?.heading !== undefined && last.end > origin.start
  }

  #edge(scope: Scope): void {
    if (this.state.hidden) return
    if (scope.block || scope.role) this.#flush()
    else if (scope.spaced && this.#draft.text) this.#draft.add(' ')
  }

  #startMark(frame: Frame): void {
    const {formatting} = frame.scope
    if (!formatting || frame.state.hidden) return
    const start = this.#draft.text.length
    const {type, url, picture, syntax, origin} = formatting
    frame.mark = {type, url, picture, syntax, origin, start, end: start}
    this.#draft.marks.push(frame.mark)
  }

  #flush(): void {
    const draft = this.#draft
    if (draft.text === '' && draft.marks.length === 0) return

    for (const {mark} of this.frames) if (mark) mark.end = draft.text.length

    if (/\S/.test(draft.text) || draft.marks.some((m) => m.type === 'image')) {
      const {role, box, depth, header, loose, ordinal} = this.state
      const {text, marks, locate} = draft.finish(
        this.context.settings.keepWhitespace
      )
      this.ready.push({
        text,
        marks,
        locate,
        role,
        box,
        depth,
        header,
        loose,
        ordinal,
        unparsed: draft.unparsed,
        // A copy that has to add a field is many times as slow.
        language: undefined,
        tight: this.#isTight(draft),
        before: this.#spaceBefore(draft),
        position: draft.position
      })
      this.#previous = draft
    }

    this.#draft = new Draft(this.context.source)
    for (const frame of this.frames) {
      frame.carried = true
      this.#startMark(frame)
    }
  }

  #isTight({origin, position}: Draft): boolean {
    const {source} = this.context
    const previous = this.#previous

    if (source !== undefined && origin && previous?.origin) {
      return !blockGap.test(source.slice(previous.origin.end, origin.start))
    }

    return (
      position !== undefined &&
      previous?.position?.end.line === position.start.line - 1
    )
  }

  #spaceBefore({origin, marks}: Draft): string {
    const {source} = this.context
    if (source === undefined || !origin) return ''
    const opener = marks.find((mark) => mark.start === 0 && mark.origin)
    const end = Math.min(origin.start, opener?.origin?.start ?? Infinity)
    const text = source.slice(this.#previous?.origin?.end ?? 0, end)
    const space = text.slice(text.trimEnd().length)
    // The space after a bullet or a `>` is syntax.
    return space === text || /[\r\n]/.test(space) ? space : ''
  }
}

function inherit(outer: Frame['state'], scope: Scope): Frame['state'] {
  let role = outer.role

  if (scope.role && precedence.indexOf(scope.role) > precedence.indexOf(role)) {
    role = scope.role
  } else if (scope.role === 'heading' && role !== 'heading') {
    // The title of an aside is no part of the page's outline, nor its text.
    role = 'caption'
  }

  return {
    role,
    hidden: outer.hidden || scope.hidden || false,
    box: scope.role === 'quote' ? {} : (scope.box ?? outer.box),
    depth: scope.depth ?? outer.depth,
    header: scope.header ?? outer.header,
    loose: scope.loose ?? outer.loose,
    ordinal: scope.ordinal ?? outer.ordinal
  }
}
