import {guessLanguage} from '@unified-topic/languages'
import {dataOf, languageIn} from '@unified-topic/page'
import type {Block, Prose} from '../blocks/block.js'
import {slice} from '../blocks/rich-text.js'
import type {Settings} from '../options.js'
import type {Grammar} from '../sentences/rules.js'
import {findSentences, grammarOf} from '../sentences/split.js'

/** A function that splits a block into sentences, each a block with its own marks and origin. */
export type Splitter = (block: Block) => Generator<Block>

/** Get the language that the options or the document declare. */
export function languageOf(
  prose: Prose,
  settings: Settings
): string | undefined {
  return (
    settings.language ??
    prose.language ??
    languageIn(dataOf(prose.source ?? ''))
  )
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
  let previousEnd = 0

  for (const {start, end} of findSentences(flat, grammar, code)) {
    const before =
      start > 0 ? block.text.slice(previousEnd, start) : block.before
    yield {...slice(block, start, end), before, language: grammar.language}
    previousEnd = end
  }
}
