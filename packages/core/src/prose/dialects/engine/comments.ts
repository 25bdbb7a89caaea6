import {matchAt} from '../../../index.js'
import type {Block} from '../../blocks/block.js'
import {edit, literalIn, type Edit} from '../../blocks/rich-text.js'
import type {CommentRule, Context, Dialect} from './dialect.js'

/** Takes comments out of blocks as they go by. */
export class Comments {
  /** The comment that an earlier block left open. */
  #open: CommentRule | undefined
  /** The kinds of comment that the rest of the source never closes. */
  readonly #unclosed = new Set<CommentRule>()
  readonly #context: Context

  constructor(context: Context) {
    this.#context = context
  }

  /** Get what is left of a block, if anything is. */
  strip(given: Block, active: Dialect[]): Block | undefined {
    let block = given

    if (this.#open) {
      const {closes} = this.#open
      if (!matchAt(closes, block.text, 0)) return
      this.#open = undefined
      block = without(block, [{start: -1, end: closes.lastIndex, value: ''}])
    }

    for (const {comments = []} of active) {
      for (const rule of comments)
        block = without(block, this.#find(block, rule))
    }

    return block === given || /\S/.test(block.text) || block.marks.length > 0
      ? block
      : undefined
  }

  #find(block: Block, rule: CommentRule): Edit[] {
    const {text} = block
    const isLiteral = literalIn(block)
    const edits: Edit[] = []

    for (let open, from = 0; (open = matchAt(rule.opens, text, from));) {
      const start = open.index
      from = rule.opens.lastIndex
      if (isLiteral(start)) continue

      const isClosed = matchAt(rule.closes, text, from)
      if (!isClosed && !this.#goesOn(block, start, rule)) break
      if (!isClosed) this.#open = rule
      from = isClosed ? rule.closes.lastIndex : text.length + 1
      const gap =
        text[start - 1] === ' ' && /[,;)]/.test(text[from] ?? '') ? 1 : 0
      edits.push({start: start - gap, end: from, value: ''})
    }

    return edits
  }

  #goesOn(block: Block, start: number, rule: CommentRule): boolean {
    const {source} = this.#context
    const end = block.locate(block.text.length - 1)?.end
    const beginsLine = /(?:^|[\r\n])[ \t]*$/.test(
      block.text.slice(Math.max(0, start - 40), start)
    )
    if (beginsLine && (rule.mayStayOpen || source === undefined)) return true
    if (source === undefined || end === undefined || this.#unclosed.has(rule))
      return false
    if (matchAt(rule.closes, source, end)) return true
    this.#unclosed.add(rule)
    return false
  }
}

/** Take comments out of a block, with the pictures in them; one that goes on beyond the block reaches past its text. */
function without(block: Block, comments: Edit[]): Block {
  if (comments.length === 0) return block
  const marks = block.marks.filter(
    (mark) =>
      mark.start < mark.end ||
      !comments.some(({end, start}) => start < mark.start && mark.start < end)
  )
  return edit(
    {...block, marks},
    comments.map(({end, start}) => ({
      start: Math.max(0, start),
      end: Math.min(end, block.text.length),
      value: ''
    }))
  )
}
