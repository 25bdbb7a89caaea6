import {phrases} from '@unified-topic/languages'
import type {Block, Mark, Prose, Role} from '../blocks/block.js'
import {trim} from '../blocks/rich-text.js'
import {applyDialects} from '../dialects/engine/apply.js'
import type {Settings} from '../options.js'
import {hasClosingStop} from '../sentences/split.js'

/** A block, with the measures that the rules share. */
interface Candidate {
  block: Block
  /** The start of its text, on one line, past any leading emoji. */
  text: string
  words: number
  finished: boolean
  previous: Block | undefined
}

/** Each rule gives another role to a block that only looks like prose. */
const rules: Array<[Role, (candidate: Candidate) => boolean]> = [
  ['caption', isBadgeRow],
  ['navigation', isLinkRow],
  ['navigation', isKeywordRow],
  ['caption', isCaption],
  ['aside', isNotice],
  ['label', isGreeting],
  ['label', isByline],
  ['label', isLoneLinkOrCode],
  ['label', isMakeshiftHeading],
  ['label', isLayoutText]
]

const textRoles = new Set<Role>(['listItem', 'paragraph', 'quote'])

/** The rules look at no more of a block than this. */
const head = 400

/** Get a document's blocks with their final roles, where a `paragraph` is real prose. */
export function* classify(prose: Prose, settings: Settings): Generator<Block> {
  let previous: Block | undefined
  let headings = 0
  let inSideSection = false
  let underTitle = false

  for (const raw of applyDialects(prose, settings)) {
    let block = trim(raw)
    const leading = raw.text.length - raw.text.trimStart().length
    if (leading > 0 && block.text) {
      block = {...block, before: raw.before + raw.text.slice(0, leading)}
    }

    if (underTitle && isSentenceInHeading(block)) {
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

function roleOf(block: Block, previous: Block | undefined): Role {
  if (!/[\p{L}\p{N}]/u.test(block.text)) {
    return block.text === '' || has(block, 'image') ? 'caption' : 'label'
  }

  const text = block.text
    .slice(0, head)
    .replaceAll(/\s{2,}|[^\S ]/g, ' ')
    .replace(/^[^\p{L}\p{N}(©]+/u, '')
  const finished = hasClosingStop(block.text)
  const candidate = {block, text, words: countWords(text), finished, previous}
  return rules.find(([, test]) => test(candidate))?.[0] ?? block.role
}

/** A quote under the title is a tagline, unless it quotes somebody. */
function isTagline({role, text}: Block): boolean {
  return (
    role === 'quote' &&
    !/^["“„«]|[\n.!?"”]\s*(?:[—―–]|--)\s?\p{Lu}[^.]*$/u.test(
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

/** Single words between dots or bars, as in breadcrumbs. */
function isKeywordRow({text}: Candidate): boolean {
  const separators = text.match(/ [|·•›»] /g)?.length ?? 0
  return separators >= 3 && text.split(' ').length <= 3 * (separators + 1)
}

/** Badges with a word or two between them. */
function isBadgeRow({block, words, finished}: Candidate): boolean {
  const images = block.marks.filter((mark) => mark.type === 'image').length
  return images > 0 && !finished && words <= Math.min(images + 1, manyWords - 1)
}

/** Links with little more than separators between them, as in menus and language switchers. */
function isLinkRow({block, text, finished}: Candidate): boolean {
  const links = block.marks.filter((m) => m.type === 'link' && m.end > m.start)
  if (links.length === 0) return false

  const rest = outside(block, 'link')
  const words = countWords(rest)
  const separators = rest.match(/[|｜·•∙»›]|\s[/–—-]\s/g)?.length ?? 0
  const introduced = phrases.otherLanguages.test(text)

  if (separators >= links.length - 1 && separators > 0 && !finished) {
    if (words <= (links.length > 1 || /[|｜·•]/.test(rest) ? 3 : 0)) return true
  }

  if (links.length === 1) {
    const isEntry = block.role === 'listItem' && words === 0 && !finished
    return isEntry || (introduced && words < 8)
  }

  return words === 0 || (introduced && words < 12)
}

/** A credit, small print, or one line of italics right under a picture. */
function isCaption({block, text, words, previous}: Candidate): boolean {
  const credit = words < 16 && phrases.credit.exec(text)
  // A name comes next, which `a photo by photo comparison` lacks.
  if (credit && !/^ ?(?!of )[a-z]/.test(text.slice(credit[0].length)))
    return true
  if (isAll(block, 'meta')) return true
  if (isAll(block, 'small')) return has(block, 'link')

  const picture = has(block, 'image') ? block : previous
  const images = picture?.marks.filter((mark) => mark.type === 'image')

  return (
    isAll(block, 'emphasis') &&
    images?.length === 1 &&
    !has(picture!, 'link') &&
    !isAll(block, 'strong') &&
    (picture === block || picture!.role === 'caption') &&
    !/logo|banner|icon/i.test(`${images[0]!.url} ${images[0]!.picture?.alt}`)
  )
}

function isNotice({block, text}: Candidate): boolean {
  if (/^[⚠🚨❗‼ℹ📢🚧💡]/u.test(block.text) && block.role === 'quote')
    return true
  if (/^[⚠🚨🚧]/u.test(block.text)) return true

  // Bold sets a label apart as well as a colon does.
  const bold = block.marks.find((m) => m.type === 'strong' && m.start === 0)
  const label = bold && block.text.slice(0, Math.min(bold.end, head))
  const setApart =
    bold && !/^ \p{Ll}/u.test(block.text.slice(bold.end, bold.end + 2))

  return (
    phrases.noticeLabel.test(text) ||
    phrases.notice.test(text) ||
    Boolean(
      setApart && phrases.noticeLabel.test(label!.replace(/^\P{L}+/u, ''))
    )
  )
}

/** A greeting that is all of its paragraph. */
function isGreeting({text, words}: Candidate): boolean {
  return (
    words <= 5 && phrases.greeting.test(text) && !/[.!?]\s+\p{L}/u.test(text)
  )
}

function isByline({text, words, finished}: Candidate): boolean {
  if (words > 24) return false
  if (phrases.factLabel.test(text)) return words <= 8 || !finished

  const dated = phrases.timestamp.test(text)
  const prefix = phrases.byline.exec(text)?.[0]
  // Names, dates and places are capitalized; the words of a sentence are not.
  const rest = text.slice(prefix?.length).replace(phrases.timestamp, '')
  const plain =
    rest.match(/(?<![\p{L}\p{N}@./])(?:\p{Ll}{4,}|\p{Lo}{5})/gu)?.length ?? 0

  if (prefix)
    return plain <= (finished ? 0 : 2) && (!finished || dated || words <= 5)
  return dated && !finished && plain <= 1
}

/** A bare link, address or command. */
function isLoneLinkOrCode({block, text, words, finished}: Candidate): boolean {
  if (
    /^(?:\p{L}+ ?){0,3}:? ?(?:https?:\/\/|www\.)\S+$/u.test(text) &&
    !finished
  )
    return true
  if (isAll(block, 'code')) return !finished
  if (!has(block, 'link') || finished) return false
  const rest = outside(block, 'link').trim()
  return isAll(block, 'link') ? words < 8 : /^(?:\p{L}+ ?){1,2}:$/u.test(rest)
}

/** A name or a few bold words that serve as a heading. */
function isMakeshiftHeading({
  block,
  words,
  text,
  finished
}: Candidate): boolean {
  if (finished || block.role !== 'paragraph') return false
  if (/^[\w@/.-]+ v?\d+\.\d[\w.-]*$/.test(text)) return true
  // Without its space, a `#` heading is a paragraph.
  if (/^#{1,6}\p{L}/u.test(block.text) && words <= 5) return true
  return words <= (isAll(block, 'strong') ? 2 : 1)
}

/** Buttons, kickers and counters lie loose in a page, and are no sentences. */
function isLayoutText({block, words, finished}: Candidate): boolean {
  return Boolean(block.loose) && words < (finished ? 4 : 16)
}

function has(block: Block, type: Mark['type']): boolean {
  return block.marks.some((mark) => mark.type === type)
}

function isAll(block: Block, type: Mark['type']): boolean {
  return has(block, type) && !/[\p{L}\p{N}]/u.test(outside(block, type))
}

/** Get the start of the text that no mark of a type covers. */
function outside({marks, text}: Block, type: Mark['type']): string {
  const covering = marks.filter((mark) => mark.type === type)
  let rest = ''
  let start = 0

  for (const mark of covering.sort((a, b) => a.start - b.start)) {
    if (mark.start > start) rest += text.slice(start, mark.start) + ' '
    start = Math.max(start, mark.end)
    if (rest.length > head) break
  }

  return (rest + text.slice(start, start + head)).slice(0, head)
}

/** No rule tells apart counts of words beyond this. */
const manyWords = 25

/** Count words up to `manyWords`, taking three characters of a script without spaces for one. */
function countWords(text: string): number {
  const words =
    /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]{1,3}|[\p{L}\p{N}][^\s\u0E00-\u0EFF\u3000-\u9FFF]*/gu
  let count = 0
  while (count < manyWords && words.test(text)) count++
  return count
}
