import {rangeOf} from '@unified-topic/core'
import {splice, type Content} from '../files/splice.js'
import {ownDescription, wantsNothing, type Page} from '@unified-topic/core/page'
import {readPage} from '@unified-topic/core/page/read'
import type {Edit} from '@unified-topic/core/prose'
import {
  addsOnly,
  edited,
  editsFor,
  lineEndOf,
  quote
} from '@unified-topic/core/page/edits'
import type {Undo} from './record-format.js'

/** A description as we write it, or as a formatter has quoted or wrapped it since, with the end of its line. */
const descriptionLine =
  /^([ \t]*)(?:#\+)?["']?description["']?[ \t]*[:=].*(?:\r\n?|\n)(?:\1[ \t]+\S.*(?:\r\n?|\n))*/gim

/** Get a file with a description in its front matter and all else as it was, and the way to take it out again. */
export async function withDescription(
  content: Content,
  description: string
): Promise<Content & {undo: Undo | undefined}> {
  const before = readPage(content.text)
  const isUnicode = content.encoding.startsWith('utf-')
  const {edit, ...changed} = await firstThatHolds(
    content,
    editsFor(content.text, before.matter, description, isUnicode),
    (after) => addsOnly(description, before, after)
  )
  const value = quote(description, before.matter?.syntax ?? 'yaml', isUnicode)
  const at = edit.value.lastIndexOf(value)
  const isLine =
    before.matter &&
    /[\r\n]$/.test(edit.value) &&
    before.matter.kind !== 'braces'

  return {
    ...changed,
    undo: isLine
      ? undefined
      : [
          edit.value.slice(0, at),
          edit.value.slice(at + value.length),
          content.text.slice(edit.start, edit.end)
        ]
  }
}

/** Get a file with `topic: false` where a description would stand, in any syntax of front matter. */
export async function turnedOff(content: Content): Promise<Buffer> {
  const added = await withDescription(content, 'TURNED-OFF')
  const field = /description(["']?\s*[:=]\s*)(["']?)TURNED-OFF\2/i.exec(
    added.text
  )!
  const {bytes} = await firstThatHolds(
    added,
    [{...rangeOf(field), value: `topic${field[1]}false`}],
    ({data, problem}) => !problem && wantsNothing(data)
  )
  return bytes
}

/** Get a file without the description that we added. */
export async function withoutDescription(
  content: Content,
  undo: Undo | undefined
): Promise<Content> {
  const {encoding, text} = content
  const after = readPage(text)
  const description = ownDescription(after.data)!
  const head = text.slice(0, after.matter!.end)
  const edits = Array.from(head.matchAll(descriptionLine), (line) => ({
    ...rangeOf(line),
    value: ''
  }))

  if (undo) {
    // Git may have changed the ends of lines since.
    const [before, behind, value] = undo.map((each) =>
      each.replaceAll(/\r\n?|\n/g, lineEndOf(text))
    ) as Undo
    const added =
      before +
      quote(description, after.matter!.syntax, encoding.startsWith('utf-')) +
      behind
    const start = head.indexOf(added)
    if (start !== -1) edits.unshift({start, end: start + added.length, value})
  }

  return firstThatHolds(
    content,
    edits,
    (before) =>
      !before.problem &&
      !ownDescription(before.data) &&
      addsOnly(description, before, after)
  )
}

async function firstThatHolds(
  content: Content,
  edits: Edit[],
  holds: (changed: Page) => boolean
): Promise<Content & {edit: Edit}> {
  for (const edit of edits) {
    const text = edited(content.text, edit)
    if (!holds(readPage(text))) continue
    const bytes = await splice(content, [edit])
    if (bytes) return {bytes, edit, encoding: content.encoding, text}
  }

  throw new Error(
    'Cannot change a line of this front matter without changing its meaning'
  )
}
