import {readString} from '@unified-topic/extract/internal'
import type {Document} from '@unified-topic/lda'
import {
  classify,
  edit,
  findTopic,
  languageOf,
  type Block,
  type Edit,
  type Settings
} from '@unified-topic/prose'
import type {Input} from '../input/inputs.js'

/** A file, ready for a topic model. */
export interface Page extends Document {
  language: string | undefined
}

const contentRoles = /^(?:aside|heading|listItem|paragraph|quote|table)$/

/** Get a file's words, without its code and chrome, and its topic sentence. */
export function toPage(
  {format, language, path, text}: Input,
  given: Settings
): Page {
  const {prose, settings} = readString(
    text,
    {...given, format, maxChars: 200, ellipsis: '…'},
    {language}
  )
  const blocks = [...classify(prose, settings)]

  return {
    id: path,
    text: blocks
      .filter(({role}) => contentRoles.test(role))
      .map(withoutCode)
      .join('\n'),
    description: findTopic(prose, settings, blocks)?.text,
    language: languageOf(prose, settings)
  }
}

function withoutCode(block: Block): string {
  const edits: Edit[] = []

  for (const {end, start, type} of block.marks.toSorted(
    (a, b) => a.start - b.start
  )) {
    if (type === 'code' && start >= (edits.at(-1)?.end ?? 0))
      edits.push({start, end, value: ' '})
  }

  return edit(block, edits).text
}
