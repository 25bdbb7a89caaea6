import type {Block, Role} from '../blocks/block.js'
import {hasClosingStop} from '../sentences/split.js'
import type {Splitter} from './sentences-of.js'

/** A sentence or a header, on its way into the topic. */
export interface Piece {
  block: Block
  /** Whether it is the first text of its block. */
  opensBlock: boolean
  /** Whether a sentence ends with it. */
  complete: boolean
}

/** Where there is no prose, the first of these groups that has any text serves. */
const fallbacks: Role[][] = [
  ['listItem', 'quote'],
  ['aside'],
  ['table'],
  ['label']
]

const runOnRoles = new Set<Role>(['listItem', 'quote', 'table'])

/** Find the sentences of a document's prose in order, each after the headers before it. */
export function* leadPieces(
  blocks: Iterable<Block>,
  split: Splitter,
  mostWanted: number
): Generator<Piece> {
  const passed: Block[] = []
  const counts = new Map<Role, number>()
  let found = false

  const watched = observe(blocks, (block) => {
    if (found || block.header || !/[\p{L}\p{N}\p{So}]/u.test(block.text)) return
    // Of a long table or list, no more is kept than could be taken.
    const count = counts.get(block.role) ?? 0
    counts.set(block.role, count + 1)
    if (count <= mostWanted || block.role === 'heading') passed.push(block)
  })

  for (const piece of piecesOf(watched, ['paragraph'], split)) {
    found = true
    yield piece
  }

  if (found) return
  const roles = fallbacks.find((group) =>
    group.some((role) => counts.has(role))
  )
  if (roles) yield* piecesOf(passed, roles, split)
}

/** Pass blocks on, showing each to a callback first. */
export function* observe(
  blocks: Iterable<Block>,
  callback: (block: Block) => unknown
): Generator<Block> {
  for (const block of blocks) {
    callback(block)
    yield block
  }
}

function* piecesOf(
  blocks: Iterable<Block>,
  roles: Role[],
  split: Splitter
): Generator<Piece> {
  const headers: Piece[] = []
  /** The end of a block that has no closing punctuation, and so may run on. */
  let open: Piece | undefined
  let openIsTaken = false

  for (const block of blocks) {
    const runsOn = open && block.tight && runOnRoles.has(block.role)
    const taken = runsOn || roles.includes(block.role)

    if (open && (runsOn || openIsTaken)) {
      yield* headers.splice(0)
      yield {block: open.block, opensBlock: open.opensBlock, complete: !runsOn}
    }

    open = undefined
    if (block.role === 'heading' && block.text)
      headers.push({block, opensBlock: true, complete: false})

    if (!taken) {
      // One word is no prose alone, but it can begin a sentence that a list ends.
      if (block.role === 'label' && /^\p{L}+$/u.test(block.text)) {
        open = {block, opensBlock: true, complete: false}
        openIsTaken = false
      }

      continue
    }

    yield* headers.splice(0)
    const mayRunOn = runsOn || block.role === 'paragraph'
    let opensBlock = true

    for (const sentence of split(block)) {
      if (open) yield {...open, complete: true}
      open = {block: sentence, opensBlock, complete: true}
      openIsTaken = true
      opensBlock = false

      if (!mayRunOn || isClosed(sentence.text)) {
        yield open
        open = undefined
      }
    }
  }

  if (open && openIsTaken) yield open
}

function isClosed(text: string): boolean {
  return hasClosingStop(text) || /[:：]$/.test(text.slice(-1))
}
