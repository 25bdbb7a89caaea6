import {guessLanguage} from '../../languages/index.js'
import {languageIn} from '../../page/index.js'
import type {Block, Mark, Prose} from '../blocks/block.js'
import {fieldsOf} from '../blocks/fields.js'
import {slice} from '../blocks/rich-text.js'
import type {Settings} from '../options.js'
import type {Grammar} from '../sentences/rules.js'
import {findSentences, grammarOf} from '../sentences/split.js'

/** A function that splits a block into sentences, each a block with its own marks and origin. */
export type Splitter = (block: Block) => Generator<Block>

/** With more marks than this, looking through all of them for each sentence takes too long. */
const manyMarks = 200

/** Get the language that the options or the document declare. */
export function languageOf(
  prose: Prose,
  settings: Settings
): string | undefined {
  return settings.language ?? prose.language ?? languageIn(fieldsOf(prose))
}

/** Make the splitter of a document; with no language declared, each block is read in the one that it seems to be in. */
export function splitterOf(prose: Prose, settings: Settings): Splitter {
  const declared = languageOf(prose, settings)
  let guessed: string | undefined

  return (block) => {
    const language =
      declared ?? (guessed = guessLanguage(block.text) ?? guessed)
    return sentencesOf(block, grammarOf(language, settings.abbreviations))
  }
}

function* sentencesOf(block: Block, grammar: Grammar): Generator<Block> {
  const code = block.marks
    .filter(({type}) => type === 'code' || type === 'hole')
    .sort((a, b) => a.start - b.start)
  // Inside a block, a blank line is only white space.
  const flat = block.text.replaceAll(/[\r\n]/g, ' ')
  const marksOver =
    block.marks.length > manyMarks ? sweep(block.marks) : undefined
  let previousEnd = 0

  for (const {start, end} of findSentences(flat, grammar, code)) {
    const before =
      start > 0 ? block.text.slice(previousEnd, start) : block.before
    const near = marksOver ? {...block, marks: marksOver(start, end)} : block
    yield {...slice(near, start, end), before, language: grammar.language}
    previousEnd = end
  }
}

/** Make a function that gives the marks that touch each of some ranges, which must come in order. */
function sweep(marks: Mark[]): (start: number, end: number) => Mark[] {
  const sorted = marks.toSorted((a, b) => a.start - b.start)
  let open: Mark[] = []
  let next = 0

  return (start, end) => {
    open = open.filter((mark) => mark.end >= start)
    while (next < sorted.length && sorted[next]!.start <= end)
      open.push(sorted[next++]!)
    return open
  }
}
