import {phrases} from '../../languages/index.js'
import type {Block, Prose, Role} from '../blocks/block.js'
import {slice, trim} from '../blocks/rich-text.js'
import {applyDialects} from '../dialects/engine/apply.js'
import type {Settings} from '../options.js'
import {hasClosingStop} from '../sentences/split.js'
import {countWords, has, head, isAll} from './measures.js'
import {hasNoticeLabel, roleOf} from './roles.js'

const longestTerm = 100

const textRoles = new Set<Role>(['listItem', 'paragraph', 'quote'])

/** Get a document's blocks with their final roles, where a `paragraph` is real prose. */
export function* classify(prose: Prose, settings: Settings): Generator<Block> {
  let previous: Block | undefined
  let headings = 0
  let inSideSection = false
  let underTitle = false
  let box: object | undefined
  let inNotice = false

  for (const raw of withTerms(withoutStatus(applyDialects(prose, settings)))) {
    let block = trim(raw)
    const leading = raw.text.length - raw.text.trimStart().length
    if (leading > 0 && block.text) {
      block = {...block, before: raw.before + raw.text.slice(0, leading)}
    }

    if (block.box !== box) {
      box = block.box
      inNotice =
        box !== undefined &&
        block.role !== 'heading' &&
        block.role !== 'code' &&
        hasNoticeLabel(block)
    }

    // A box with headings is the page's layout.
    inNotice &&= block.role !== 'heading'
    if (inNotice && textRoles.has(block.role)) {
      block = {...block, role: 'aside'}
    } else if (underTitle && isSentenceInHeading(block)) {
      block = {...block, role: 'paragraph'}
      underTitle = false
    } else if (block.role === 'heading') {
      const title = block.text.slice(0, head).replace(/^\P{L}+/u, '')
      // A page may well be about a licence: only its later sections are not.
      inSideSection = headings > 0 && phrases.sideSection.test(title)
      underTitle = headings++ === 0 || (underTitle && block.depth === 1)
    } else if (block.role === 'rule') {
      inSideSection = false
    } else if (textRoles.has(block.role)) {
      const role = roleOf(block, previous)
      if (role !== block.role) block = {...block, role}
      else if (inSideSection) block = {...block, role: 'aside'}
      else if (underTitle && isTagline(block))
        block = {...block, role: 'paragraph'}

      // A logo stands in for the title.
      if (!previous && block.text === '') underTitle = has(block, 'image')
      if (textRoles.has(block.role)) underTitle = false
    }

    previous = block
    yield block
  }
}

/** Part a word on the project's status, with its warnings, from an introduction in the same paragraph. */
function* withoutStatus(blocks: Iterable<Block>): Generator<Block> {
  for (const block of blocks) {
    const text = block.role === 'paragraph' ? block.text.slice(0, head) : ''
    const next = phrases.status.test(text)
      ? [...text.matchAll(/(?<=[.!]\s+)\p{Lu}(?:[^.!?]|[.!?]\S)*/gu)].find(
          ([each]) => countWords(each) >= 6 && !phrases.caveat.test(each)
        )
      : undefined
    if (next) yield slice(block, 0, next.index)
    yield next ? slice(block, next.index) : block
  }
}

/** A short line with no stop is the term of a definition list if a definition follows it, and a saying is an epigraph if a name does. */
function* withTerms(blocks: Iterable<Block>): Generator<Block> {
  let held: Block | undefined

  for (const block of blocks) {
    const isCredit =
      held &&
      isSaying(held) &&
      /^\s*(?:[—―–]|--) ?\p{L}.{0,80}$/u.test(block.text)

    if (held && isCredit) {
      yield* [
        {...held, role: 'aside'},
        {...block, role: 'caption'}
      ] as const
      held = undefined
      continue
    }

    if (held)
      yield block.defines && !isSaying(held) ? {...held, role: 'label'} : held
    const mayBeTerm =
      block.role === 'paragraph' &&
      block.text.length < longestTerm &&
      !hasClosingStop(block.text)
    held = mayBeTerm || isSaying(block) ? block : undefined
    if (!held) yield block
  }

  if (held) yield held
}

function isSaying(block: Block): boolean {
  return (
    block.role === 'paragraph' &&
    block.text.length < head &&
    (/^["“„«❝][^]*["”“»❞]$/.test(block.text) ||
      (isAll(block, 'emphasis') && hasClosingStop(block.text)))
  )
}

/** A quote under the title is a tagline, unless it quotes somebody. */
function isTagline({role, text}: Block): boolean {
  return (
    role === 'quote' &&
    !/^["“„«❝「]|[\n.!?"”]\s*(?:[—―–]|--)\s?\p{Lu}[^.]*$|[\n\v]\s*[—―]/u.test(
      text.slice(0, head)
    )
  )
}

/** Some set their tagline in a minor heading, for its looks. */
function isSentenceInHeading({depth = 0, role, text}: Block): boolean {
  return (
    role === 'heading' &&
    depth >= 3 &&
    text.endsWith('.') &&
    countWords(text.slice(0, head)) >= 6
  )
}
