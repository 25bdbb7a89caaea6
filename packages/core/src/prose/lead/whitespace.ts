import {forbidden} from '../../index.js'
import {languageNamed, letters, script} from '../../languages/index.js'
import type {Block, RichText} from '../blocks/block.js'
import {replace} from '../blocks/rich-text.js'
import {isKept, type Kept} from './render.js'

/** Scripts that put no space between words, and their punctuation. */
const unspaced = new RegExp(`[${letters.ideographic}${letters.wideSigns}]`)

const accented = new RegExp(String.raw`\p{L}[${letters.combining}]{1,8}`, 'gu')

/** Any white space but one plain space between words, and invisible hints for line breaking. */
const untidySpace = /\s{2,}|[^\S ]|[\u00AD\u200B]| (?=[.?!]+["'”’)]*$)/g

/** The white space that a topic keeps. */
export interface Spacing extends Partial<Kept> {
  keepNewlines?: boolean
  keepWhitespace?: boolean
}

/** Tidy the white space of one sentence, and compose its accents. */
export function tidy<Text extends RichText & Pick<Block, 'language'>>(
  rich: Text,
  spacing: Spacing = {}
): Text {
  const composed = compose(
    rich.text.search(forbidden) === -1
      ? rich
      : replace(rich, forbidden, () => '')
  )
  if (spacing.keepWhitespace) return composed
  const {text} = composed
  const keepsLines = spacing.keepNewlines || unspaced.test(text)
  // The commonest edit keeps every offset, so it needs no bookkeeping.
  const flat = keepsLines
    ? composed
    : {...composed, text: text.replaceAll('\n', ' ')}

  const pictures = flat.marks.filter(
    (mark) => mark.type === 'image' && isKept(mark, spacing)
  )
  const holdsPicture = (from: number, to: number) =>
    pictures.some(({start}) => start >= from && start < to)

  return replace(flat, untidySpace, ({0: space, index}) => {
    const after = text.slice(index + space.length, index + space.length + 8)
    const atEnd = index + space.length + after.length === text.length
    // A picture that is kept stands in the white space like a word.
    if (holdsPicture(index + 1, index + space.length + Number(atEnd)))
      return space
    if (atEnd && /^(?:[.?!]|[?!]+)["'”’)]*$/.test(after)) {
      return after[0] !== '.' && languageNamed(rich.language)?.spacedMarks
        ? ' '
        : ''
    }

    return tidySpace(
      space,
      text.slice(Math.max(0, index - 2), index),
      after,
      spacing
    )
  })
}

/** Get what stands for some white space between two texts. */
export function tidySpace(
  space: string,
  before: string,
  after: string,
  {keepNewlines, keepWhitespace}: Spacing
): string {
  if (keepWhitespace) return space
  if (/^[\u00AD\u200B\uFEFF]?$/.test(space)) return ''

  const lineEndings = space.match(/\r\n?|\n/g)?.length ?? 0
  if (lineEndings === 0) return ' '
  if (keepNewlines) return '\n'.repeat(lineEndings)

  const joined =
    unspaced.test([...before].at(-1) ?? '') &&
    unspaced.test([...after][0] ?? '')
  return joined ? '' : ' '
}

/** Spell a letter and its accents as one character, as a keyboard does. */
function compose<Text extends RichText>(rich: Text): Text {
  if (!script.combining.test(rich.text)) return rich

  return replace(rich, accented, ([letter]) => letter.normalize())
}
