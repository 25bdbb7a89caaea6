import {aString, type Range} from '@unified-topic/core'
import {positionsIn, type Prose, type Settings} from '@unified-topic/core/prose'
import {checkSelectors} from 'rehype-topic/ignore'
import {readNodes} from 'remark-topic/read'
import type {Language} from './comments/language.js'
import {guessLanguage} from './comments/languages/index.js'
import {
  allComments,
  firstDocComment,
  withLiteralBrackets
} from './comments/uncomment.js'
import {detectFormat} from './detect.js'
import {readHtml} from './html/read.js'
import {Budget, checkLength} from './limits.js'
import {Definitions} from './markdown/definitions.js'
import {parseMarkdown, type Flavor} from './markdown/parse.js'
import {parseText} from './text.js'

/** A string as it was read, with the settings that its format implies. */
export interface Reading {
  prose: Prose
  settings: Settings
  /** Whether only the start of the string was parsed. */
  isPartial: boolean
}

/** What is known about a string beside the options. */
export interface Circumstances {
  /** The programming language, if it is a source file. */
  language?: Language | undefined
  budget?: Budget | undefined
  /** How many characters of a web page may do for all of it. */
  head?: number | undefined
  /** Its front matter, where a host has parsed that. */
  matter?: unknown
}

const defaultSignifiers = ['/*', '//']

/** Parse a string by its format, and read it into blocks. */
export function readString(
  text: string,
  given: Settings,
  {head, language, matter, budget = new Budget(Infinity)}: Circumstances = {}
): Reading {
  aString(text, 'text')
  checkLength(text.length)
  checkSelectors(given)

  const mark = text.startsWith('\uFEFF') ? 1 : 0
  const source = text.slice(mark)
  const auto = given.format === 'auto' && !language
  const signifiers = given.commentSignifiers ?? defaultSignifiers
  const format = language
    ? 'comment'
    : auto
      ? detectFormat(source, signifiers)
      : given.format
  // In a page, a line that begins with slashes is text.
  const settings =
    auto && format !== 'html'
      ? {...given, commentSignifiers: signifiers}
      : given
  let toSource = (range: Range) => range
  let prose: Prose
  let isPartial = false

  if (format === 'html') {
    ;({prose, isPartial} = readHtml(source, settings, head))
  } else if (
    format === 'text' ||
    (format === 'comment' && settings.keepCommentChars)
  ) {
    prose = {
      ...readNodes(parseText(source), {settings, source}, () => undefined),
      dialect: 'text'
    }
  } else if (format === 'comment') {
    const syntax = language ?? guessLanguage(source, signifiers)
    const found = language
      ? firstDocComment(source, syntax)
      : allComments(source, syntax)
    const comments =
      syntax.plain || settings.keepMd || settings.keepTags
        ? found
        : withLiteralBrackets(found)
    const disable = syntax.plain
      ? ['codeIndented', 'attention', 'htmlText', 'htmlFlow']
      : ['codeIndented']
    prose = {
      ...readMarkdown(comments.text, {disable, mixed: true}, settings, budget),
      dialect: 'comment'
    }
    toSource = comments.toSource
  } else {
    // A text that is indented as a whole is no code block.
    const indented = format === 'mdx' || (auto && !/^ {0,3}\S/m.test(source))
    const flavor = {
      disable: indented ? ['codeIndented'] : [],
      mixed: auto
    }
    prose = readMarkdown(source, flavor, settings, budget)
    if (format === 'mdx') prose.dialect = 'mdx'
  }

  prose.matter = matter
  const toPosition = positionsIn(source)
  prose.toPosition = (range) => {
    const position = toPosition(toSource(range))
    // Offsets count in the string as it was given; a mark takes no column.
    position.start.offset! += mark
    position.end.offset! += mark
    return position
  }

  return {prose, settings, isPartial}
}

function readMarkdown(
  source: string,
  flavor: Flavor,
  settings: Settings,
  budget: Budget
): Prose {
  const definitions = new Definitions(source)
  const nodes = parseMarkdown(source, flavor, definitions, budget)
  return readNodes(nodes, {settings, source}, (label) =>
    definitions.resolve(label)
  )
}
