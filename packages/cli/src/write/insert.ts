import {isDeepStrictEqual} from 'node:util'
import {countWhile} from '@unified-topic/common'
import {decoderOf} from '@unified-topic/files/decode'
import {ownDescription, type Data} from '@unified-topic/page'
import {parseMatter, type Matter} from '@unified-topic/page/parse'
import type {Edit} from '@unified-topic/prose'
import type {Input} from '../input/inputs.js'
import {editsFor} from './edits.js'

/** Get a file's bytes with a description in its front matter, and all else as it was. */
export async function withDescription(
  input: Input,
  matter: Matter | undefined,
  description: string
): Promise<Buffer> {
  const {text, encoding} = input
  const decodeAll = await decoderOf(encoding)

  for (const edit of editsFor(
    text,
    matter,
    description,
    encoding.startsWith('utf-')
  )) {
    const changed =
      text.slice(0, edit.start) + edit.value + text.slice(edit.end)
    if (!addsOnly(description, {text, matter}, changed)) continue
    const bytes = splice(input, edit, decodeAll)
    if (decodeAll(bytes) === changed) return bytes
  }

  throw new Error(
    'Cannot add a line to this front matter without changing its meaning'
  )
}

function addsOnly(
  description: string,
  before: {text: string; matter: Matter | undefined},
  text: string
): boolean {
  const others = (data: Data = {}) =>
    Object.entries(data).filter(([key]) => key.toLowerCase() !== 'description')

  try {
    const matter = parseMatter(text)

    return (
      ownDescription(matter?.data) === description &&
      isDeepStrictEqual(
        Object.fromEntries(others(matter?.data)),
        Object.fromEntries(others(before.matter?.data))
      ) &&
      text.slice(matter?.end) === before.text.slice(before.matter?.end)
    )
  } catch {
    return false
  }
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
