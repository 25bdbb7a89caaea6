import type {Block, Role} from '../../blocks/block.js'
import {literalIn} from '../../blocks/rich-text.js'
import type {Context, Dialect} from './dialect.js'

interface Region {
  role: Role
  /** Tell whether a block is its last; it is called with each block in turn. */
  closes(text: string): boolean
}

/** Tracks the regions that are open while blocks go by. */
export class Regions {
  readonly #open: Region[] = []
  readonly #context: Context

  constructor(context: Context) {
    this.#context = context
  }

  /** Give a block the role of the region that it is in; a fence becomes code. */
  place(block: Block, active: Dialect[]): Block {
    const current = this.#open.at(-1)
    if (block.role === 'code' || (!current && active.length === 0)) return block

    const text = block.text.trim()
    const literal = literalIn(block)(block.text.indexOf(text[0] ?? ''))

    if (!literal && current?.closes(text)) {
      this.#open.pop()
      return {...block, role: 'code'}
    }

    const opener =
      literal || current?.role === 'code'
        ? undefined
        : this.#enter(block, text, active)
    if (opener || !current || current.role === 'paragraph')
      return opener ?? block

    const isTitle = current.role === 'aside' && block.role === 'heading'
    return {...block, role: isTitle ? 'caption' : current.role}
  }

  #enter(block: Block, text: string, active: Dialect[]): Block | undefined {
    for (const rule of active.flatMap(({regions = []}) => regions)) {
      const match = rule.opens.exec(text)
      if (!match || rule.when?.(match, this.#context, block) === false) continue

      const own = typeof rule.role === 'string' ? rule.role : rule.role(match)
      const role = own === 'paragraph' ? (this.#open.at(-1)?.role ?? own) : own
      const closer = rule.closes
      const closes =
        closer instanceof RegExp
          ? (value: string) => closer.test(value)
          : closer(match)
      if (rule.reveals) this.#context.syntax ??= rule.reveals
      if (rule.fenced || !closes(text)) this.#open.push({role, closes})

      if (rule.fenced) return {...block, role: 'code'}
      return role === 'paragraph' ? block : {...block, role}
    }

    return undefined
  }
}
