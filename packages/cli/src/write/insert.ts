import {isDeepStrictEqual} from 'node:util'
import {countWhile} from '@unified-topic/common'
import {decoderOf} from '@unified-topic/files/decode'
import {ownDescription, type Page} from '@unified-topic/page'
import {readPage} from '@unified-topic/page/read'
import type {Edit} from '@unified-topic/prose'
import type {Input} from '../input/inputs.js'
import {editsFor} from './edits.js'

/** Get a file's bytes with a description in its front matter, and all else as it was. */
export async function withDescription(
  input: Input,
  description: string
): Promise<Buffer> {
  const {text, encoding} = input
  const before = readPage(text)
  const decodeAll = await decoderOf(encoding)

  for (const edit of editsFor(
    text,
    before.matter,
    description,
    encoding.startsWith('utf-')
  )) {
    const changed =
      text.slice(0, edit.start) + edit.value + text.slice(edit.end)
    if (!addsOnly(description, before, readPage(changed))) continue
    const bytes = splice(input, edit, decodeAll)
    if (decodeAll(bytes) === changed) return bytes
  }

  throw new Error(
    'Cannot add a line to this front matter without changing its meaning'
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
  {bytes, encoding, text}: Input,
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
