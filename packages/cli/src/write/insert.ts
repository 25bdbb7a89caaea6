import {isDeepStrictEqual} from 'node:util'
import {countWhile, rangeOf} from '@unified-topic/common'
import {decoderOf} from '@unified-topic/files/decode'
import {ownDescription, type Page} from '@unified-topic/page'
import {readPage} from '@unified-topic/page/read'
import type {Edit} from '@unified-topic/prose'
import type {Input} from '../input/inputs.js'
import {editsFor, lineEndOf, quote} from './edits.js'
import type {Undo} from './record.js'

/** A file's text and bytes. */
type Content = Pick<Input, 'bytes' | 'encoding' | 'text'>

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
  const decodeAll = await decoderOf(content.encoding)

  for (const edit of edits) {
    const text =
      content.text.slice(0, edit.start) +
      edit.value +
      content.text.slice(edit.end)
    if (!holds(readPage(text))) continue
    const bytes = splice(content, edit, decodeAll)
    if (decodeAll(bytes) === text)
      return {bytes, edit, encoding: content.encoding, text}
  }

  throw new Error(
    'Cannot change a line of this front matter without changing its meaning'
  )
}

function addsOnly(description: string, before: Page, after: Page): boolean {
  const others = ({data}: Page) =>
    Object.fromEntries(
      Object.entries(data).filter(
        ([key]) => key.toLowerCase() !== 'description'
      )
    )
  const body = ({matter, source}: Page) => source.slice(matter?.end)

  return (
    !after.problem &&
    ownDescription(after.data) === description &&
    isDeepStrictEqual(others(after), others(before)) &&
    body(after) === body(before)
  )
}

/** Splice bytes, since decoding and encoding again may not give the same ones. */
function splice(
  {bytes, encoding, text}: Content,
  edit: Edit,
  decodeAll: (bytes: Buffer) => string
): Buffer {
  const markSize =
    /^(?:efbbbf|fffe|feff)/.exec(bytes.toString('hex', 0, 3))?.[0].length ?? 0
  const offsetOf = (index: number) =>
    index === 0
      ? markSize / 2
      : countWhile(
          bytes.subarray(0, 4 * index + 8),
          (_, size) =>
            !decodeAll(bytes.subarray(0, size)).startsWith(text.slice(0, index))
        )
  const added = Buffer.from(
    edit.value,
    encoding.startsWith('utf-16') ? 'utf16le' : 'utf8'
  )

  return Buffer.concat([
    bytes.subarray(0, offsetOf(edit.start)),
    encoding === 'utf-16be' ? added.swap16() : added,
    bytes.subarray(offsetOf(edit.end))
  ])
}
