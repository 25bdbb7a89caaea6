import {phrases} from '../../languages/index.js'
import type {Block, Role} from '../blocks/block.js'
import {slice} from '../blocks/rich-text.js'
import {hasClosingStop} from '../sentences/split.js'
import {countWords, has, head, isAll, manyWords, outside} from './measures.js'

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
  ['navigation', isBreadcrumb],
  ['caption', isCaption],
  ['aside', isNotice],
  ['aside', isRemark],
  ['aside', isOnlyElsewhere],
  ['aside', isEpigraph],
  ['label', isPropertyList],
  ['label', isLabelledValue],
  ['label', isRowOfNames],
  ['label', isGreeting],
  ['label', isByline],
  ['label', isLoneLinkOrCode],
  ['label', isMakeshiftHeading],
  ['label', isLayoutText]
]

/** The most words in the name of a page, and in a label or its value. */
const longestName = 5
const longestLabel = 3

/** What is left of `Ann de Lee, 3 May 2020.` without its date. */
const nameAlone =
  /^(?:\p{Lu}\S* (?:\p{Ll}{2,3} )*){1,3}\p{Lu}\S* ?[,·|—–] *\.$/u

const smallPrint = ['small', 'subscript', 'superscript'] as const

/** Find the role of a block that looks like prose. */
export function roleOf(block: Block, previous: Block | undefined): Role {
  if (!/[\p{L}\p{N}]/u.test(block.text)) {
    return block.text === '' || has(block, 'image') ? 'caption' : 'label'
  }

  const candidate = candidateOf(block, previous)
  return rules.find(([, test]) => test(candidate))?.[0] ?? block.role
}

/** Tell whether a block only names an author, a date or the like. */
export function isBylineBlock(block: Block): boolean {
  return isAll(block, 'meta') || isByline(candidateOf(block, undefined))
}

/** Tell whether a sentence only points to another page, or looks back at the one before. */
export function isElsewhere(sentence: Block): boolean {
  const text = sentence.text.slice(0, head)
  return (
    phrases.recap.test(text) ||
    (has(sentence, 'link') && phrases.signpost.test(text))
  )
}

function isOnlyElsewhere({block, text}: Candidate): boolean {
  return (
    block.text.length < head &&
    !/[.!?]\s+\p{Lu}|[。！？]./u.test(text) &&
    isElsewhere(block)
  )
}

/** A saying in quotation marks or italics, and after a dash who said it. */
function isEpigraph({block}: Candidate): boolean {
  const at =
    block.text.length < 2 * head
      ? block.text.search(/\s(?:[—―–]|--?|~) ?[^\s—―–][^—―–]{0,80}$/)
      : -1
  if (at === -1 || block.role !== 'paragraph') return false
  const saying = slice(block, 0, at)
  return (
    /^["“„«❝「][^]*[.!?…。]\s*["”“»❞」]\s*$/.test(saying.text) ||
    (isAll(saying, 'emphasis') && hasClosingStop(saying.text.trim()))
  )
}

function candidateOf(block: Block, previous: Block | undefined): Candidate {
  const text = block.text
    .slice(0, head)
    .replaceAll(/\s{2,}|[^\S ]/g, ' ')
    .replace(/^[^\p{L}\p{N}(©]+/u, '')
  return {
    block,
    text,
    words: countWords(text),
    finished: hasClosingStop(block.text),
    previous
  }
}

/** Single words between dots or bars, as in breadcrumbs. */
function isKeywordRow({text}: Candidate): boolean {
  const separators = text.match(/ [|·•›»] /g)?.length ?? 0
  return separators >= 3 && text.split(' ').length <= 3 * (separators + 1)
}

/** As in `Home > Guides > Tides`. */
function isBreadcrumb({block, finished, text}: Candidate): boolean {
  const steps = text.includes(' ') && !finished ? text.split(/ [>›»→/] /) : []
  return (
    steps.length > (has(block, 'link') ? 1 : 2) &&
    steps.every((step) => countWords(step) <= longestName)
  )
}

/** As in `Aliases: go`, `Prep time: 5 minutes` and `Knots for sailors: https://…`. */
function isLabelledValue({block, finished, text}: Candidate): boolean {
  const [, label, value] =
    (!finished && /^([^:：]{1,60})(?: ?: |：)(.+)$/.exec(text)) || []
  if (!label || block.role !== 'paragraph') return false
  return (
    /^(?:https?:\/\/|www\.)\S+$/.test(value!) ||
    (countWords(label) <= longestLabel &&
      countWords(value!) <= longestLabel &&
      !/[:：]$/.test(value!))
  )
}

/** As in `Ann Lee (example.org/ann, Acme), Bo Ek <bo@example.org>`. */
function isRowOfNames({text}: Candidate): boolean {
  return (
    /[)>]\.?$/.test(text) &&
    /^(?:(?:\p{Lu}[\p{L}.'-]* ){2,4}[(<][^()<>]*(?:@|\w\.[a-z]{2})[^()<>]*[)>](?:,? (?:and |& )?|\.?$))+$/u.test(
      text
    )
  )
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
  const credit =
    (words < 16 || /^\p{L}+:/u.test(text)) && phrases.credit.exec(text)
  // A name comes next, which `a photo by photo comparison` lacks.
  if (credit && !/^ ?(?!of )[a-z]/.test(text.slice(credit[0].length)))
    return true
  if (isAll(block, 'meta')) return true
  if (smallPrint.some((type) => isAll(block, type))) return has(block, 'link')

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
  return (
    hasNoticeLabel(block, text) ||
    phrases.notice.test(text) ||
    phrases.status.test(text)
  )
}

/** Tell whether a block opens with a sign or a word such as `Note:`, which flags all of its quote or box. */
export function hasNoticeLabel(
  block: Block,
  text = candidateOf(block, undefined).text
): boolean {
  if (/^[⚠🚨❗‼ℹ📢🚧💡]/u.test(block.text) && block.role === 'quote')
    return true
  if (/^[⚠🚨🚧]/u.test(block.text) || phrases.noticeLabel.test(text))
    return true

  // Bold sets a label apart as well as a colon does, and some dialects put the notice's kind before it.
  const start =
    (block.role === 'quote' &&
      /^(?:error|hint|info|note|success|tip|warning) /.exec(block.text)?.[0]
        .length) ||
    0
  const bold = block.marks.find((m) => m.type === 'strong' && m.start === start)
  if (!bold) return false
  const setApart = !/^ \p{Ll}/u.test(block.text.slice(bold.end, bold.end + 2))
  return (
    start > 0 ||
    (setApart &&
      phrases.noticeLabel.test(
        block.text.slice(0, Math.min(bold.end, head)).replace(/^\P{L}+/u, '')
      ))
  )
}

/** A word about the text itself, set apart as a quote, in italics or in brackets. */
function isRemark({block, text}: Candidate): boolean {
  if (
    /^(?:\[[^\][]{20,}\]|【[^【】]*】)[.。]?$/.test(block.text) ||
    /^※|^[[(]via /i.test(block.text)
  )
    return true
  const isSetApart =
    block.role === 'quote' ||
    isAll(block, 'emphasis') ||
    /^[(（][^()]*[)）]$/.test(block.text)
  return isSetApart && phrases.remark.test(text.replace(/^\(/, ''))
}

/** Lines of names and short values, as exports put under a title. */
function isPropertyList({block}: Candidate): boolean {
  const lines = block.text.slice(0, 4 * head).split(/\s*[\r\n\v]\s*/)
  return (
    lines.length > 1 &&
    lines.every(
      (line) =>
        /^\p{L}[\p{L}\d /-]{0,30}(?: ?: |：)/u.test(line) &&
        !hasClosingStop(line)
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
  if (words >= manyWords) return false
  if (phrases.factLabel.test(text)) return words <= 8 || !finished

  const dated = phrases.timestamp.test(text)
  if (
    dated &&
    text.search(phrases.timestamp) === 0 &&
    phrases.signature.test(text)
  )
    return true
  const prefix = phrases.byline.exec(text)?.[0]
  // Names, dates and places are capitalized; the words of a sentence are not.
  const rest = text.slice(prefix?.length).replace(phrases.timestamp, '')
  const plain =
    rest.match(/(?<![\p{L}\p{N}@./])(?:\p{Ll}{4,}|\p{Lo}{5})/gu)?.length ?? 0

  if (prefix)
    return plain <= (finished ? 0 : 2) && (!finished || dated || words <= 5)
  return dated && (finished ? nameAlone.test(rest) : plain <= 1)
}

/** A bare link, address or command. */
function isLoneLinkOrCode({block, text, words, finished}: Candidate): boolean {
  if (
    !finished &&
    /^(?:\p{L}+ ){0,2}\p{L}* ?:? ?(?:https?:\/\/|www\.)\S+$/u.test(text)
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
